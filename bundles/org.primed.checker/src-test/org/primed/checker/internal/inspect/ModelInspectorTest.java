package org.primed.checker.internal.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.primed.checker.Checker;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.checker.internal.program.Specs;
import org.primed.language.term.Term;
import org.primed.model.ResolvedModel;

class ModelInspectorTest {
    private final ResolvedModel model = Specs.model("""
            VARIABLES load, turn
            Add(p) == load' = [load EXCEPT ![p] = @ + p] /\\ turn' = p
            Init == load = <<0, 0>> /\\ turn \\in {1, 2}
            Next == \\E p \\in {1, 2} : Add(p)
            Inv == /\\ turn > 0
                   /\\ \\A p \\in {1, 2} : load[p] < 4
            Gain == load'[2] - load[2]
            Start == <<_TEPosition, _TETrace[1].turn>>
            """, "INIT Init NEXT Next INVARIANT Inv");
    private final Inspector inspector = Checker.inspect(model, Specs.options(), _ -> { });
    private final Trace trace = Specs.check(model, Specs.options()).violation().trace();

    @Test
    void traceExpressionsSeeStepsAndPositions() {
        assertEquals(List.of(new Inspector.Result.Absent(), known(2), known(2)),
                inspector.evaluateOnTrace(Specs.definition(model, "Gain"), trace));
        assertEquals("<<3, 1>>", ((Inspector.Result.Known) inspector
                .evaluateOnTrace(Specs.definition(model, "Start"), trace).getLast()).value().toTla());
    }

    @Test
    void aFalseInvariantIsTracedToItsConjunctAndQuantifiedValue() throws EvaluationException {
        Term invariant = Specs.definition(model, "Inv").body();
        assertEquals(List.of(), inspector.explain(invariant, trace.steps().getFirst().state(), null));
        List<Inspector.Reason> conjuncts = inspector.explain(invariant, trace.steps().getLast().state(), null)
                .get(0).causes();
        assertEquals(1, conjuncts.size());
        Inspector.Reason witness = conjuncts.get(0).causes().get(0);
        assertEquals("load[p] < 4", witness.formula().text());
        assertEquals(Map.of("p", new Value.Int(2), "load[p]", new Value.Int(4)), witness.values());
    }

    @Test
    void steppingListsInitialStatesAndActions() throws EvaluationException {
        assertEquals(1, inspector.initialStates(1).size());
        State start = inspector.initialStates(9).getLast().state();
        assertEquals(List.of("Add(1)", "Add(2)"),
                inspector.successors(start, 9).stream().map(step -> step.action().label()).toList());
    }

    @Test
    void anExpressionSaysWhichStateItLacks() {
        Term gain = Specs.definition(model, "Gain").body();
        State state = trace.steps().getFirst().state();
        assertTrue(assertThrows(EvaluationException.class, () -> inspector.evaluate(gain, state, null))
                .getMessage().contains("needs a next state"));
        assertTrue(assertThrows(EvaluationException.class, () -> inspector.evaluate(gain, null, null))
                .getMessage().contains("needs a state"));
    }

    private static Inspector.Result known(int value) {
        return new Inspector.Result.Known(new Value.Int(value));
    }
}
