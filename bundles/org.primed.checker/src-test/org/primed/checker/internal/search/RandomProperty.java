package org.primed.checker.internal.search;

import static org.primed.checker.internal.search.Toy.always;
import static org.primed.checker.internal.search.Toy.eventually;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.primed.checker.internal.machine.Liveness.Formula;

/** Draws temporal formulas about a {@link RandomSpec}, as text and with their meaning. */
record RandomProperty(RandomSpec spec, Random random, boolean withActions) {
    record Part(String text, Formula formula) { }

    Part next() {
        return temporal(random.nextInt(3));
    }

    private Part any(int depth) {
        if (depth < 0 || random.nextInt(3) == 0) {
            RandomSpec.Condition condition = spec.condition();
            return new Part("(" + condition.text() + ")", spec.toy.state(condition.test()));
        }
        return temporal(depth);
    }

    private Part temporal(int depth) {
        if (withActions && random.nextInt(5) == 0) {
            return aboutAction();
        }
        Part part = any(depth - 1);
        Formula formula = part.formula();
        return switch (random.nextInt(10)) {
            case 0 -> new Part("([]" + part.text() + ")", always(formula));
            case 1 -> new Part("(<>" + part.text() + ")", eventually(formula));
            case 2 -> new Part("([]<>" + part.text() + ")", always(eventually(formula)));
            case 3 -> new Part("(<>[]" + part.text() + ")", eventually(always(formula)));
            case 4 -> new Part("(~[]" + part.text() + ")", new Formula.Not(always(formula)));
            case 5 -> join(part, "~>", any(depth - 1), (a, b) -> always(implies(a, eventually(b))));
            case 6 -> join(part, "=>", temporal(depth - 1), RandomProperty::implies);
            case 7 -> join(part, "\\/", temporal(depth - 1), (a, b) -> new Formula.Or(List.of(a, b)));
            case 8 -> join(part, "/\\", temporal(depth - 1), (a, b) -> new Formula.And(List.of(a, b)));
            default -> quantified(part);
        };
    }

    private Part quantified(Part goal) {
        List<Formula> instances = IntStream.range(0, 3)
                .mapToObj(i -> always(implies(spec.toy.state(state -> state / 10 == i), eventually(goal.formula()))))
                .toList();
        // Longer than any name bound inside the goal.
        String name = "i" + goal.text().length();
        boolean all = random.nextBoolean();
        return new Part("(\\%1$s %2$s \\in 0..2 : (x = %2$s) ~> %3$s)".formatted(all ? "A" : "E", name, goal.text()),
                all ? new Formula.And(instances) : new Formula.Or(instances));
    }

    private Part aboutAction() {
        Toy toy = spec.toy;
        int index = random.nextInt(toy.actions.size());
        Toy.Move move = toy.actions.get(index);
        String name = "A" + index;
        Formula changesX = toy.step((from, to) -> from / 10 != to / 10 && Toy.targets(move, from).contains(to));
        Formula orStutters = toy.step((from, to) -> from.equals(to) || Toy.targets(move, from).contains(to));
        return switch (random.nextInt(7)) {
            case 0 -> new Part("WF_vars(" + name + ")", toy.fairness(false, index));
            case 1 -> new Part("SF_vars(" + name + ")", toy.fairness(true, index));
            case 2 -> new Part("([]<><<" + name + ">>_x)", always(eventually(changesX)));
            case 3 -> new Part("(<><<" + name + ">>_x)", eventually(changesX));
            case 4 -> new Part("(<>[][" + name + "]_vars)", eventually(always(orStutters)));
            case 5 -> new Part("([][" + name + "]_vars)", always(orStutters));
            default -> new Part("([]<>(ENABLED " + name + "))",
                    always(eventually(toy.state(state -> !Toy.targets(move, state).isEmpty()))));
        };
    }

    private static Part join(Part left, String operator, Part right, BiFunction<Formula, Formula, Formula> meaning) {
        return new Part("(" + left.text() + " " + operator + " " + right.text() + ")",
                meaning.apply(left.formula(), right.formula()));
    }

    private static Formula implies(Formula premise, Formula conclusion) {
        return new Formula.Or(List.of(new Formula.Not(premise), conclusion));
    }
}
