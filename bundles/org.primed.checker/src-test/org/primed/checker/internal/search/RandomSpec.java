package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random spec of two counters, both as TLA+ and as a {@link Toy} whose state is {@code 10 * x + y}. */
final class RandomSpec {
    final Toy toy = new Toy();
    private final Random random;
    private final int sizeOfX;
    private final int sizeOfY;
    private final List<String> definitions = new ArrayList<>();
    private final List<String> fairness = new ArrayList<>();
    private final List<String> config = new ArrayList<>(List.of("SPECIFICATION Spec"));

    record Condition(String text, IntPredicate test) { }

    private record Term(String text, IntUnaryOperator value) { }

    private RandomSpec(int seed, int sizeOfX, int sizeOfY) {
        this.random = new Random(Simulation.mix(seed));
        this.sizeOfX = sizeOfX;
        this.sizeOfY = sizeOfY;
        int lastInitial = random.nextInt(2);
        toy.initial = IntStream.rangeClosed(0, lastInitial).map(x -> 10 * x).toArray();
        definitions.add("Init == x \\in 0.." + lastInitial + " /\\ y = 0");
        for (int actions = 2 + random.nextInt(2); actions > 0; actions--) {
            addAction();
        }
    }

    /** With either an invariant or a deadlock check, since which fails first depends on the order of successors. */
    static RandomSpec forSafety(int seed) {
        var spec = new RandomSpec(seed, 9, 7);
        spec.toy.checksDeadlock = spec.random.nextBoolean();
        if (!spec.toy.checksDeadlock) {
            int bad = 10 * spec.random.nextInt(9) + spec.random.nextInt(7);
            spec.toy.invariant(state -> state != bad);
            spec.check("INVARIANT", "Inv", "<<x, y>> # <<" + bad / 10 + ", " + bad % 10 + ">>");
        }
        if (spec.random.nextBoolean()) {
            int bound = 6 + spec.random.nextInt(8);
            spec.toy.constraint = (state, next) -> next / 10 + next % 10 < bound;
            spec.check("CONSTRAINT", "Small", "x + y < " + bound);
        }
        return spec;
    }

    /** TLC cannot check formulas that have actions in them just anywhere. */
    static RandomSpec forLiveness(int seed, boolean withActions) {
        var spec = new RandomSpec(seed, 3, 2);
        for (int action = 0; action < spec.toy.actions.size(); action++) {
            if (spec.random.nextInt(4) > 0) {
                boolean strong = spec.random.nextBoolean();
                spec.toy.assumptions.add(spec.toy.fairness(strong, action));
                spec.fairness.add(" /\\ " + (strong ? "SF" : "WF") + "_vars(A" + action + ")");
            }
        }
        RandomProperty.Part property = new RandomProperty(spec, spec.random, withActions).next();
        spec.toy.property(property.formula());
        spec.check("PROPERTY", "Prop", property.text());
        return spec;
    }

    String module() {
        String next = IntStream.range(0, toy.actions.size()).mapToObj(i -> "A" + i)
                .collect(Collectors.joining(" \\/ "));
        return """
                ---- MODULE Random ----
                EXTENDS Naturals
                VARIABLES x, y
                vars == <<x, y>>
                %s
                Spec == Init /\\ [][%s]_vars%s
                ====
                """.formatted(String.join("\n", definitions), next, String.join("", fairness));
    }

    String config() {
        return String.join("\n", config) + "\n";
    }

    Condition condition() {
        Term term = term(sizeOfX);
        int bound = random.nextInt(sizeOfX);
        return switch (random.nextInt(4)) {
            case 0 -> new Condition(term.text + " = " + bound, state -> term.value.applyAsInt(state) == bound);
            case 1 -> new Condition(term.text + " # " + bound, state -> term.value.applyAsInt(state) != bound);
            case 2 -> new Condition("x >= y", state -> state / 10 >= state % 10);
            default -> new Condition("x + y <= " + (bound + 1), state -> state / 10 + state % 10 <= bound + 1);
        };
    }

    private void addAction() {
        Condition guard = condition();
        Term one = term(sizeOfX);
        Term other = random.nextInt(3) == 0 ? term(sizeOfX) : one;
        Term nextY = random.nextBoolean() ? term(sizeOfY) : new Term("y", state -> state % 10);
        String changeOfX = one == other ? "x' = " + one.text : "x' \\in {" + one.text + ", " + other.text + "}";
        definitions.add("A" + toy.actions.size() + " == " + guard.text + " /\\ " + changeOfX + " /\\ "
                + (nextY.text.equals("y") ? "UNCHANGED y" : "y' = " + nextY.text));
        toy.actions.add((state, next) -> {
            if (guard.test.test(state)) {
                IntStream.of(one.value.applyAsInt(state), other.value.applyAsInt(state)).distinct()
                        .forEach(x -> next.accept(10 * x + nextY.value.applyAsInt(state)));
            }
        });
    }

    private Term term(int modulus) {
        int factor = random.nextInt(3);
        int offset = random.nextInt(modulus);
        return new Term("((x + " + factor + " * y + " + offset + ") % " + modulus + ")",
                state -> (state / 10 + factor * (state % 10) + offset) % modulus);
    }

    private void check(String keyword, String name, String body) {
        definitions.add(name + " == " + body);
        config.add(keyword + " " + name);
    }
}
