package org.primed.ui.explore.internal.evaluate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primed.ui.explore.internal.Samples.state;
import static org.primed.ui.explore.internal.Samples.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.Violation;
import org.primed.language.Loader;
import org.primed.model.ResolvedModel;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Source;
import org.primed.ui.explore.internal.space.Recording;

class EvaluateTest {
    private final ResolvedModel model = ConfigResolution.of(
            Config.parse(new Source("M.cfg", null, "INIT Init NEXT Next INVARIANT Small")),
            new Loader(List.of()).load(new Source("M.tla", null, """
                    ---- MODULE M ----
                    EXTENDS Naturals
                    VARIABLE f
                    Len == 99
                    Init == f = <<0, 0>>
                    Bump(i) == f[i] < i /\\ f' = [f EXCEPT ![i] = @ + 1]
                    Next == \\E i \\in 1..2 : Bump(i)
                    Small == /\\ f[1] >= 0
                             /\\ \\A i \\in 1..2 : f[i] < 2
                    ====
                    """))).model();
    private final Inspector inspector = Checker.inspect(model, new CheckOptions(), printed -> { });
    private final Violation violation = Checker.check(model, new CheckOptions()).run(event -> { }).firstViolation();

    private TraceExpressions evaluate(String... texts) {
        return TraceExpressions.evaluate(List.of(texts), model.specification(), inspector, violation.trace());
    }

    private static List<String> lines(TraceExpressions evaluated) {
        return evaluated.results().stream().map(derived -> derived.label() + ": " + derived.results().stream()
                .map(result -> switch (result) {
                    case Inspector.Result.Known known -> known.value().toTla();
                    case Inspector.Result.Failed _ -> "failed";
                    case Inspector.Result.Absent _ -> "-";
                }).toList()).toList();
    }

    @Test
    void expressionsMayBeNamedPrimedAndAboutTheTrace() {
        assertEquals(List.of("sum: [0, 1, 2]", "sum' - sum: [-, 1, 1]", "_TEPosition: [1, 2, 3]",
                "_TETrace[3].f: [<<0, 2>>, <<0, 2>>, <<0, 2>>]", "Twice(sum): [0, 2, 4]"),
                lines(evaluate("sum == f[1] + f[2]", "sum' - sum", "_TEPosition", "_TETrace[3].f", "Twice(n) == 2 * n",
                        "Twice(sum)")));
    }

    @Test
    void standardOperatorsAreThereButTheSpecsOwnNamesWin() {
        assertEquals(List.of("-Cardinality({f}): [-1, -1, -1]", "Len: [99, 99, 99]"),
                lines(evaluate("-Cardinality({f})", "Len")));
    }

    @Test
    void oneBadExpressionLeavesTheOthers() {
        TraceExpressions evaluated = evaluate("nothing", "2 \\div f[2]", "f == 1", "1 +");
        assertEquals(List.of("2 \\div f[2]: [failed, 2, 1]"), lines(evaluated));
        assertEquals(Set.of(0, 2, 3), evaluated.errors().keySet());
        assertTrue(evaluated.errors().get(0).contains("nothing"), evaluated.errors().get(0));
    }

    @Test
    void whyNamesTheFalseConjunctAndItsQuantifierValue() throws EvaluationException {
        var lines = new ArrayList<String>();
        flatten(Explanation.ofInvariant(violation, model, inspector), lines);
        assertTrue(lines.containsAll(List.of("VALUE i = 2", "CULPRIT f[i] < 2", "VALUE f[i] = 2")), lines.toString());
        assertTrue(lines.stream().noneMatch(line -> line.endsWith(" f[1] >= 0")), lines.toString());
    }

    @Test
    void choicesAreTheInitialStatesOrTheEnabledActions() throws EvaluationException {
        assertEquals("1 initial state.", Choices.from(null, model, inspector).description());
        assertEquals(List.of("Bump(1)", "Bump(2)"), Choices.from(state("f", tuple(0, 1)), model, inspector).steps()
                .stream().map(step -> step.action().label()).toList());
        assertEquals("No action is enabled. Small is false here.",
                Choices.from(state("f", tuple(1, 2)), model, inspector).description());
    }

    @Test
    void aRecordingGoesPastViolationsAndDeadlock() throws EvaluationException {
        var recorded = new Recording(model, new CheckOptions()).run();
        assertEquals(List.of(6, 7, false),
                List.of(recorded.states().size(), recorded.transitions().size(), recorded.truncated()));
    }

    private static void flatten(List<Explanation> explanations, List<String> lines) {
        for (Explanation explanation : explanations) {
            lines.add(explanation.kind() + " " + explanation.text());
            flatten(explanation.details(), lines);
        }
    }
}
