package org.primed.model.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primed.language.Specification;
import org.primed.model.ModelResolution;
import org.primed.model.ModelTemplates;
import org.primed.model.ResolvedModel;
import org.primed.model.Specs;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.DiagnosticText;
import org.primed.syntax.Source;

class ConfigResolutionTest {
    private static final String CONSTANTS = "CONSTANTS Procs = {p, q} Rounds = 2 Cost <- Sum ";
    private static final String BASE = "SPECIFICATION Spec " + CONSTANTS;

    private Specification spec;

    @BeforeEach
    void load(@TempDir Path folder) {
        spec = Specs.mutex(folder);
    }

    private static Config parse(String text) {
        return Config.parse(new Source("Mutex.cfg", null, text));
    }

    private ConfigResolution resolve(String text) {
        return ConfigResolution.of(parse(text), spec);
    }

    @Test
    void resolvesEveryStatement() {
        ConfigResolution resolution = resolve(BASE + "INVARIANT TypeOK PROPERTY Live CONSTRAINT Init VIEW round "
                + "ACTION_CONSTRAINT Next SYMMETRY Two ALIAS Nobody POSTCONDITION V!Ballot CHECK_DEADLOCK FALSE");
        assertEquals(List.of(), resolution.diagnostics());
        ResolvedModel model = resolution.model();
        assertEquals(List.of("Procs = {p, q}", "Rounds = 2", "Cost <- Sum"), Specs.bindings(model));
        assertSame(spec.root().lookup("Spec"), ((ResolvedModel.Behaviour.Formula) model.behaviour()).formula());
        assertEquals(List.of("TypeOK", "Live", "Init", "Next", "round", "Two", "Nobody", "V!Ballot"),
                Stream.of(model.invariants().getFirst(), model.properties().getFirst(), model.constraints().getFirst(),
                        model.actionConstraints().getFirst(), model.view(), model.symmetry(), model.alias(),
                        model.postconditions().getFirst()).map(definition -> definition.name()).toList());
        assertFalse(model.checksDeadlock());
    }

    @Test
    void overridesInTheNamedModule() {
        var assignments = resolve(BASE + "Ballot <- [Voting] Two Hidden = [Voting] 3").model().assignments();
        assertSame(spec.module("Voting").lookup("Ballot"), assignments.get(3).target());
        assertSame(spec.module("Voting").lookup("Hidden"), assignments.get(4).target());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (+) <- Sum                  | \\oplus <- Sum
            Sum(1, 2) = 0 Sum(2, 2) = a | Sum(1, 2) = 0; Sum(2, 2) = a
            Sum = 7                     | Sum <- Sum
            Two <- Rounds               | Two <- Rounds
            Two = 1 Two = 3             | Two = 3
            Two <- Nobody Two = 3       | Two <- Nobody
            z = z y = y                 | z = z; y = y
            Gone = 1 Two = Two          | Two = Two
            """)
    void bindsAsTlcDoes(String bindings, String expected) {
        List<String> all = Specs.bindings(resolve(BASE + bindings).model());
        assertEquals(expected, String.join("; ", all.subList(3, all.size())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INVARIANT TypeOk              | TypeOk        | Did you mean `TypeOK`?
            INVARIANT TypeOK PROPERTYS    | PROPERTYS     | Did you mean `PROPERTY`?
            INVARIANT Sum                 | Sum           | `Sum` takes 2 arguments
            INVARIANT V                   | V             | is an instance of a module
            INIT Init NEXT Next           | SPECIFICATION | but not both
            Two <- Sum                    | Sum           | cannot replace `Two`, which takes no arguments
            Sum(1) = 2                    | Sum(1) = 2    | is given 1 argument
            Tow <- Nobody                 | Tow           | Did you mean `Two`?
            round = 1                     | round         | is a variable
            Ballot <- [Votng] Two         | Votng         | Did you mean `Voting`?
            Voters <- [Voting] Two        | Voters        | from the INSTANCE statement
            Two <- Nobody Nobody <- Two   | Nobody <- Two | with itself
            """)
    void refusesWhatDoesNotFit(String addition, String place, String message) {
        ConfigResolution resolution = resolve(BASE + addition);
        assertNull(resolution.model());
        assertEquals(1, resolution.diagnostics().size(), resolution.diagnostics()::toString);
        Diagnostic diagnostic = resolution.diagnostics().getFirst();
        assertEquals(place, diagnostic.range().text());
        assertTrue(diagnostic.message().contains(message), diagnostic.message());
    }

    @Test
    void pointsAtEachConstantWithoutAValue() {
        List<Diagnostic> diagnostics = resolve("SPECIFICATION Spec CONSTANT Procs = {} Ronds = 2").diagnostics();
        assertEquals(List.of("unused-assignment Mutex.cfg:1:40", "unassigned-constant Mutex.tla:3:18",
                        "unassigned-constant Mutex.tla:3:26"),
                diagnostics.stream().map(diagnostic -> diagnostic.code() + " " + diagnostic.range()).toList());
    }

    @ParameterizedTest
    @CsvSource({"''", "INIT Init", "NEXT Next", "INVARIANT TypeOK"})
    void needsAWholeBehaviour(String statements) {
        ConfigResolution resolution = resolve(CONSTANTS + statements);
        assertEquals(List.of("no-behaviour"), resolution.diagnostics().stream().map(Diagnostic::code).toList());
    }

    @Test
    void needsNoBehaviourWithoutVariables() {
        assertInstanceOf(ResolvedModel.Behaviour.None.class,
                ConfigResolution.of(parse(""), Specs.of("ASSUME TRUE")).model().behaviour());
    }

    @Test
    void givesAModelOrAnErrorForAnyText() {
        var random = new Random(1);
        var pieces = List.of("{", "}", "(*", "*)", "\"", "<-", "=", "[", "]", "!", "-", "\\", "(", ",", "\n", " INIT ",
                "\0", "𝔸", "9999999999", " TRUE ", " V!Ballot ");
        int resolved = 0;
        for (int i = 0; i < 3000; i++) {
            String text = Specs.damaged(BASE + "Sum(1, \"s\") = -2 Ballot <- [Voting] Two INVARIANT TypeOK", pieces,
                    random);
            Config config = parse(text);
            ConfigResolution resolution = ConfigResolution.of(config, spec);
            List<Diagnostic> all = Stream.concat(config.diagnostics().stream(), resolution.diagnostics().stream())
                    .toList();
            assertEquals(resolution.model() == null, all.stream().anyMatch(Diagnostic::isError), text);
            all.forEach(diagnostic -> assertTrue(DiagnosticText.render(diagnostic).contains("^"), text));
            if (resolution.model() != null) {
                resolved++;
                ModelResolution.of(ModelTemplates.fromConfig(config, spec), spec);
            }
        }
        assertTrue(resolved > 30, "Too few texts got as far as a model: " + resolved);
    }
}
