package org.primed.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.language.Specification;
import org.primed.model.Setting.Kind;
import org.primed.model.config.Config;
import org.primed.syntax.Source;

class ModelTemplatesTest {
    @TempDir
    Path folder;

    @Test
    void fillsInANewModel() {
        assertEquals("""
                format: 1
                spec: Mutex.tla
                behaviour: formula
                specification: Spec
                constants:
                  - name: Procs
                  - name: Rounds
                  - name: Cost
                    parameters: [p1, p2]
                overrides:
                  - name: Nobody
                    kind: model-value
                """, ModelFile.toText(ModelTemplates.newModel(Specs.mutex(folder))));
    }

    @Test
    void fallsBackOnInitAndNextAndThenOnNoBehaviour() {
        Model model = ModelTemplates.newModel(Specs.of("VARIABLE x\nInit == x = 0\nNext == x' = x"));
        assertEquals(List.of(Model.Behaviour.INIT_AND_NEXT, "Init", "Next"),
                List.of(model.behaviour(), model.text(Part.INIT), model.text(Part.NEXT)));
        assertEquals(Model.Behaviour.NONE, ModelTemplates.newModel(Specs.of("Spec == TRUE")).behaviour());
    }

    @Test
    void followsTheSpecWithoutLosingAValue() {
        Setting kept = Setting.of("B", Kind.EXPRESSION, "2");
        Setting stale = Setting.of("Old", Kind.EXPRESSION, "1");
        Model model = Model.of("M.tla")
                .withSettings(Part.CONSTANTS, List.of(stale, Setting.of("Blank", Kind.EXPRESSION, ""), kept));
        assertEquals(List.of(Setting.of("defaultInitValue", Kind.MODEL_VALUE, ""), kept, stale),
                ModelTemplates.following(model, Specs.of("CONSTANTS defaultInitValue, B")).settings(Part.CONSTANTS));
    }

    @Test
    void listsTheDefinitionsOfInstantiatedModulesOnce() {
        List<String> names = ModelTemplates.overridable(Specs.mutex(folder)).stream()
                .map(entry -> entry.blank().module() + ":" + entry.blank().signature()).toList();
        assertEquals(List.of(":\\oplus(a, b)", "Voting:Hidden", ":Init", ":Live", ":Next", ":Nobody", ":Spec",
                ":Sum(a, b)", ":Two", ":TypeOK", ":V!Ballot", ":V!Quorum(n)"), names.subList(0, 12));
        assertTrue(names.contains(":Nat") && !names.contains(":V!Nat"), names::toString);
    }

    @Test
    void makesAModelOfAConfiguration() {
        Specification spec = Specs.mutex(folder);
        Model model = ModelTemplates.fromConfig(Config.parse(new Source("Mutex.cfg", null, """
                CONSTANTS Procs = {p, q} Rounds = -2 Cost(p, 1) = r Cost(q, 1) = 0
                    Nobody = Nobody Ballot <- [Voting] Two
                INIT Init NEXT Next INVARIANT TypeOK CONSTRAINTS TypeOK Init CHECK_DEADLOCK FALSE
                """)), spec);
        assertEquals("""
                format: 1
                spec: Mutex.tla
                behaviour: init-and-next
                init: Init
                next: Next
                constants:
                  - name: Procs
                    kind: model-values
                    value: '{p, q}'
                  - name: Rounds
                    value: -2
                  - name: Cost
                    parameters: [p1, p2]
                    value: |-
                      CASE p1 = p /\\ p2 = 1 -> r
                        [] p1 = q /\\ p2 = 1 -> 0
                checkDeadlock: false
                invariants:
                  - TypeOK
                extends: Integers
                modelValues: r
                overrides:
                  - name: Nobody
                    kind: model-value
                  - name: Ballot
                    module: Voting
                    value: Two
                constraint: TypeOK /\\ Init
                """, ModelFile.toText(model));
        assertEquals(List.of(), ModelResolution.of(model, spec).problems());
    }
}
