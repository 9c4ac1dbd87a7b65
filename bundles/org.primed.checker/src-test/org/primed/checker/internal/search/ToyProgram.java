package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.primed.checker.Action;
import org.primed.checker.CheckEvent;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.checker.Violation;
import org.primed.checker.internal.machine.Liveness;
import org.primed.checker.internal.machine.Machine;
import org.primed.checker.internal.machine.MachineFailure;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.machine.SearchStatus;
import org.primed.checker.internal.value.PackedCodec;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValCodec;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** A {@link Toy} as a search sees it. It refuses to describe a trace that is not a behaviour. */
final class ToyProgram implements Program {
    private final Toy toy;
    private final Universe universe = new Universe(0, 1_000_000, List.of());
    private final Range range;
    private volatile boolean interrupted;

    /** What a toy's functions throw for an evaluation error. */
    static final class Failure extends MachineFailure {
        Failure() {
            super("It failed.");
        }
    }

    ToyProgram(Toy toy) {
        this.toy = toy;
        range = new Range(new Source("Toy.tla", null, toy.text), 0, 0);
    }

    @Override
    public List<String> variables() {
        return List.of(toy.variable);
    }

    @Override
    public List<Named> actions() {
        return IntStream.rangeClosed(0, toy.actions.size()).mapToObj(i -> new Named(i == 0 ? "Init" : "A" + i, range))
                .toList();
    }

    /** The invariants, then the initial property, then the action property. */
    @Override
    public List<Requirement> requirements() {
        var requirements = new ArrayList<Requirement>();
        for (int i = 0; i < toy.invariants.size(); i++) {
            requirements.add(new Requirement("Inv" + i, range, Violation.Kind.INVARIANT));
        }
        requirements.add(new Requirement("Start", range, Violation.Kind.INITIAL_PROPERTY));
        requirements.add(new Requirement("Step", range, Violation.Kind.ACTION_PROPERTY));
        return requirements;
    }

    @Override
    public boolean hasStepRequirements() {
        return toy.actionProperty != null;
    }

    @Override
    public boolean hasConstraints() {
        return toy.constraint != null;
    }

    @Override
    public boolean checksDeadlock() {
        return toy.checksDeadlock;
    }

    @Override
    public Liveness liveness() {
        return toy.properties.isEmpty() ? null : new Liveness(toy.statePredicates.size(), toy.stepPredicates.size(),
                toy.assumptions, IntStream.range(0, toy.properties.size())
                        .mapToObj(i -> new Liveness.Property("Live" + i, range, toy.properties.get(i))).toList());
    }

    @Override
    public String stateSpaceKey() {
        return toy.variable;
    }

    @Override
    public String modelKey() {
        return toy.text;
    }

    @Override
    public boolean dependsOnOrder() {
        return toy.dependsOnOrder;
    }

    @Override
    public Machine newMachine(SearchStatus status) {
        return new ToyMachine(toy, universe, status, () -> interrupted);
    }

    @Override
    public ValCodec newCodec() {
        return new PackedCodec(universe);
    }

    @Override
    public State export(Val[] state) {
        return new State(variables(), List.of(new Value.Int(Toy.valueOf(state))));
    }

    @Override
    public Trace describe(List<Val[]> states, int loopIndex) {
        var steps = new ArrayList<Trace.Step>();
        for (int i = 0; i < states.size(); i++) {
            State state = export(states.get(i));
            steps.add(new Trace.Step(i == 0 ? null : action(states.get(i - 1), states.get(i)), state, state));
        }
        return new Trace(steps, loopIndex < 0 ? new Trace.Ending.Open()
                : loopIndex == states.size() - 1 ? new Trace.Ending.Stuttering()
                : new Trace.Ending.Loop(loopIndex, action(states.getLast(), states.get(loopIndex))));
    }

    @Override
    public Violation explain(MachineFailure failure, List<Val[]> states) {
        return new Violation(Violation.Kind.EVALUATION, "", failure.getMessage(), List.of(), describe(states, -1));
    }

    @Override
    public List<CheckEvent.ExpressionCount> expressionCounts() {
        return List.of();
    }

    @Override
    public void interrupt() {
        interrupted = true;
    }

    private Action action(Val[] state, Val[] next) {
        for (int i = 0; i < toy.actions.size(); i++) {
            if (Toy.targets(toy.actions.get(i), Toy.valueOf(state)).contains(Toy.valueOf(next))) {
                return new Action("A" + (i + 1), List.of(), range);
            }
        }
        throw new AssertionError("No step leads from " + Toy.valueOf(state) + " to " + Toy.valueOf(next));
    }
}
