package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.primed.checker.Trace;
import org.primed.checker.internal.machine.Liveness.Formula;

/** Tries every lasso of a {@link Toy} up to a length, reading formulas straight from their definitions. */
final class BruteForceLassos {
    private final Toy toy;
    private final List<Integer> states = new ArrayList<>();
    private int loopStart;

    BruteForceLassos(Toy toy) {
        this.toy = toy;
    }

    boolean findsCounterexample(int mostStates) {
        states.clear();
        return Arrays.stream(toy.initial).anyMatch(x -> admits(null, x) && extendsToCounterexample(x, mostStates));
    }

    /** A trace with an open end must break the property even if nothing more happens, however unfair that is. */
    boolean isCounterexample(Trace trace) {
        states.clear();
        states.addAll(ToyRun.states(trace));
        loopStart = trace.ending() instanceof Trace.Ending.Loop loop ? loop.index() : states.size() - 1;
        int first = states.getFirst();
        return Arrays.stream(toy.initial).anyMatch(x -> x == first) && admits(null, first)
                && IntStream.range(0, states.size()).allMatch(i -> steps(states.get(i)).contains(after(i)))
                && (trace.ending() instanceof Trace.Ending.Open ? !holds(toy.properties.getFirst(), 0) : refutes());
    }

    private boolean extendsToCounterexample(int state, int mostStates) {
        states.add(state);
        List<Integer> steps = steps(state);
        for (loopStart = 0; loopStart < states.size(); loopStart++) {
            if (steps.contains(states.get(loopStart)) && refutes()) {
                return true;
            }
        }
        // The formulas cannot tell stuttering, so only a lasso's last step needs to stutter.
        boolean found = states.size() < mostStates
                && steps.stream().anyMatch(next -> next != state && extendsToCounterexample(next, mostStates));
        states.removeLast();
        return found;
    }

    private List<Integer> steps(int state) {
        var steps = new ArrayList<>(List.of(state));
        toy.successors(state).stream().distinct().filter(next -> admits(state, next)).forEach(steps::add);
        return steps;
    }

    private boolean admits(Integer state, int next) {
        return toy.constraint == null || toy.constraint.test(state, next);
    }

    private boolean refutes() {
        return !holds(toy.properties.getFirst(), 0) && holds(new Formula.And(toy.assumptions), 0);
    }

    private boolean holds(Formula formula, int at) {
        return switch (formula) {
            case Formula.InState state -> toy.statePredicates.get(state.predicate()).test(states.get(at));
            case Formula.OnStep step -> toy.stepPredicates.get(step.predicate()).test(states.get(at), after(at));
            case Formula.Not not -> !holds(not.operand(), at);
            case Formula.And and -> and.operands().stream().allMatch(operand -> holds(operand, at));
            case Formula.Or or -> or.operands().stream().anyMatch(operand -> holds(operand, at));
            case Formula.Always always -> from(at).allMatch(i -> holds(always.operand(), i));
            case Formula.Eventually eventually -> from(at).anyMatch(i -> holds(eventually.operand(), i));
            case Formula.Fair fair -> {
                IntPredicate enabled = i -> holds(new Formula.InState(fair.enabled()), i);
                boolean due = fair.strong() ? from(loopStart).anyMatch(enabled) : from(loopStart).allMatch(enabled);
                yield !due || from(loopStart).anyMatch(i -> holds(new Formula.OnStep(fair.taken()), i));
            }
        };
    }

    private IntStream from(int at) {
        return IntStream.range(Math.min(at, loopStart), states.size());
    }

    private int after(int at) {
        return states.get(at + 1 < states.size() ? at + 1 : loopStart);
    }
}
