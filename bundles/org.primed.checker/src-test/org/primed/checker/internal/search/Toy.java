package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.primed.checker.internal.machine.Liveness;
import org.primed.checker.internal.machine.Liveness.Formula;
import org.primed.checker.internal.machine.SearchStatus;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.Val;

/** A model whose state is one int, given by Java functions. A test sets the fields that it needs. */
final class Toy {
    int[] initial = {0};
    final List<Move> actions = new ArrayList<>();
    final List<IntPredicate> invariants = new ArrayList<>();
    IntPredicate initialProperty;
    BiPredicate<Integer, Integer> actionProperty;
    /** The first argument is null for an initial state. */
    BiPredicate<Integer, Integer> constraint;
    IntUnaryOperator view = x -> x;
    boolean checksDeadlock;
    boolean dependsOnOrder;
    String variable = "x";
    String text = "the spec";
    /** Called with each state that is expanded, but not in a replay. */
    ObjIntConsumer<SearchStatus> onExpansion = (status, x) -> { };
    final List<IntPredicate> statePredicates = new ArrayList<>();
    final List<BiPredicate<Integer, Integer>> stepPredicates = new ArrayList<>();
    final List<Formula> assumptions = new ArrayList<>();
    final List<Formula> properties = new ArrayList<>();

    interface Move {
        void from(int x, IntConsumer next);
    }

    /** Counts from 0 up to {@code last}. */
    static Toy counter(int last) {
        return new Toy().action(x -> x < last, x -> x + 1);
    }

    /** The points of a square, as {@code row * side + column}; a step goes right or down. */
    static Toy grid(int side) {
        return new Toy().action(x -> x % side < side - 1, x -> x + 1).action(x -> x / side < side - 1, x -> x + side);
    }

    Toy action(IntPredicate guard, IntUnaryOperator next) {
        actions.add((x, sink) -> {
            if (guard.test(x)) {
                sink.accept(next.applyAsInt(x));
            }
        });
        return this;
    }

    Toy invariant(IntPredicate invariant) {
        invariants.add(invariant);
        return this;
    }

    Toy property(Formula property) {
        properties.add(property);
        return this;
    }

    Formula.InState state(IntPredicate predicate) {
        statePredicates.add(predicate);
        return new Formula.InState(statePredicates.size() - 1);
    }

    Formula.OnStep step(BiPredicate<Integer, Integer> predicate) {
        stepPredicates.add(predicate);
        return new Formula.OnStep(stepPredicates.size() - 1);
    }

    /** WF or SF of the action with this index. */
    Formula fairness(boolean strong, int action) {
        Move move = actions.get(action);
        return new Formula.Fair(strong, state(x -> targets(move, x).stream().anyMatch(y -> y != x)).predicate(),
                step((x, y) -> !x.equals(y) && targets(move, x).contains(y)).predicate());
    }

    /** Assumes fairness of every action so far. */
    Toy fair(boolean strong) {
        for (int action = 0; action < actions.size(); action++) {
            assumptions.add(fairness(strong, action));
        }
        return this;
    }

    List<Integer> successors(int x) {
        return actions.stream().flatMap(move -> targets(move, x).stream()).toList();
    }

    static List<Integer> targets(Move move, int x) {
        var targets = new ArrayList<Integer>();
        move.from(x, targets::add);
        return targets;
    }

    static int valueOf(Val[] state) {
        return ((IntVal) state[0]).value;
    }

    static Formula always(Formula operand) {
        return new Liveness.Formula.Always(operand);
    }

    static Formula eventually(Formula operand) {
        return new Liveness.Formula.Eventually(operand);
    }
}
