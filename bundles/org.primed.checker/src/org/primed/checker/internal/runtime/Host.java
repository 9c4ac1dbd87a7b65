package org.primed.checker.internal.runtime;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.checker.CheckEvent;
import org.primed.checker.Violation;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.machine.SearchStatus;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;

/** What a native operator can see of the evaluation that calls it. Each thread has its own. */
public interface Host {
    Universe universe();

    /** Sends a line to the user, unless a step is being replayed. */
    void print(String text);

    /** Whether a step is being replayed, so that effects on the outside should not happen again. */
    boolean isReplaying();

    /** The same state draws the same numbers, so that a trace can be replayed. */
    SplittableRandom random();

    /** Null outside a search: in assumptions, postconditions and the console. */
    @Nullable SearchStatus search();

    /** What {@code TLCGet("level")} gives: the number of states up to and including the current one. */
    int level();

    /** The states up to and including the current one, each as a record. */
    List<Val> trace();

    /** Those of the search so far, or of the finished one in a postcondition. */
    CheckEvent.Statistics statistics();

    /** The violation that ended the search, in a postcondition. */
    @Nullable Violation violation();

    /** The action under evaluation; in a check of a state or step, the one that was taken, with its arguments. */
    @Nullable Action action();

    /** A name for each argument that the action's steps have. */
    List<String> parametersOf(Action action);

    /** How many steps of each action, by its number, the simulated behaviour has up to the current state. */
    long stepsOf(int action);

    /** Evaluates as if the next state were the current one, for {@link #level}, {@link #trace} and the like. */
    Val inNextState(Supplier<Val> question);

    /** In a simulation, evaluates only once the state or step under evaluation is chosen; otherwise at once. */
    void defer(Closure expression);

    /** The model's formulas of one kind. */
    List<Program.Named> formulas(Role role);

    /** All actions, the initial predicate first. */
    List<Program.Named> actions();

    /** The variables' names, in the order declared. */
    List<String> variables();

    /** The value of a definition of the root module that takes no arguments. */
    Val evaluateDefinition(String name);

    /** What a conjunct of the specification or of a property is checked as. */
    enum Role { FAIRNESS, INVARIANT, INITIAL_PROPERTY, ACTION_PROPERTY, TEMPORAL_PROPERTY }
}
