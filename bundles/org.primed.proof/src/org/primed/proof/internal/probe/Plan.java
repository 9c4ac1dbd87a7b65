package org.primed.proof.internal.probe;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An order for the assumptions in which each either gives unknowns their values or tests values already given. */
final class Plan {
    /** With no generator the atom itself is evaluated, and {@code assigned} is what that should give values to. */
    record Move(Atom atom, Atom.@Nullable Generator generator, Collection<Unknown> assigned) { }

    /** What can be evaluated in one state. */
    final List<Move> first = new ArrayList<>();
    /** What needs the next state too. */
    final List<Move> second = new ArrayList<>();
    final Set<Unknown> known = new LinkedHashSet<>();
    /** The atoms that found no place. */
    final List<Atom> left;

    Plan(List<Atom> atoms) {
        left = new ArrayList<>(atoms);
        fill(first, Unknown.Kind.VARIABLE);
        fill(second, Unknown.Kind.PRIMED);
        for (Atom atom : atoms) {
            if (atom.use == Atom.Use.FILTERS_LAST && known.containsAll(atom.reads)) {
                second.add(new Move(atom, null, List.of()));
                left.remove(atom);
            }
        }
    }

    private void fill(List<Move> moves, Unknown.Kind assignable) {
        for (Move move = next(assignable); move != null; move = next(assignable)) {
            moves.add(move);
            known.addAll(move.assigned());
            left.remove(move.atom());
        }
    }

    private @Nullable Move next(Unknown.Kind assignable) {
        return left.stream().filter(atom -> assignable == Unknown.Kind.PRIMED || !atom.isAction())
                .flatMap(atom -> moves(atom, assignable)).min(Comparator.comparingInt(Plan::cost)).orElse(null);
    }

    private Stream<Move> moves(Atom atom, Unknown.Kind assignable) {
        List<Unknown> open = atom.reads.stream().filter(unknown -> !known.contains(unknown)).toList();
        if (open.isEmpty() && atom.use.compareTo(Atom.Use.FILTERS) <= 0) {
            return Stream.of(new Move(atom, null, open));
        }
        if (atom.use != Atom.Use.GENERATES) {
            return Stream.empty();
        }
        if (atom.generators.isEmpty()) {
            boolean mayAssign = open.stream().allMatch(unknown -> unknown.kind() == assignable);
            return mayAssign ? Stream.of(new Move(atom, null, open)) : Stream.empty();
        }
        return atom.generators.stream().filter(generator -> known.containsAll(generator.needs())
                && generator.targets().stream().allMatch(target -> !known.contains(target)
                        && (target.kind() == assignable || target.kind() == Unknown.Kind.DECLARED)))
                .map(generator -> new Move(atom, generator, generator.targets()));
    }

    /** An action has few successors, and a type has many members. Any other formula seldom gives values at all. */
    private static int cost(Move move) {
        Atom.Generator generator = move.generator();
        if (generator != null) {
            return generator.isSingle() ? 1 : generator.targets().getFirst().kind() == Unknown.Kind.PRIMED ? 4 : 2;
        }
        return move.assigned().isEmpty() ? 0 : move.atom().isAction() ? 3 : 5;
    }
}
