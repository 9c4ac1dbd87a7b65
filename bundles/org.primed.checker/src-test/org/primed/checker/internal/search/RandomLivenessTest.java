package org.primed.checker.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primed.checker.internal.search.Toy.always;
import static org.primed.checker.internal.search.Toy.eventually;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.primed.checker.Violation.Kind;
import org.primed.checker.internal.machine.Liveness.Formula;

/** Random graphs, fairness and formulas. Each counterexample must be one, and a pass must leave brute force none. */
class RandomLivenessTest {
    private static final int MODELS = Integer.getInteger("primed.randomModels", 2000);
    private static final int LONGEST_LASSO = 7;

    @Test
    void verdictsAgreeWithBruteForce() {
        int failing = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Toy toy = new Generator(new Random(Simulation.mix(seed))).model();
            ToyRun run = ToyRun.of(toy);
            var oracle = new BruteForceLassos(toy);
            if (run.violation() == null) {
                assertFalse(oracle.findsCounterexample(LONGEST_LASSO), "seed " + seed);
            } else {
                failing++;
                assertEquals(Kind.TEMPORAL_PROPERTY, run.violation().kind(), "seed " + seed);
                assertTrue(oracle.isCounterexample(run.violation().trace()), "seed " + seed);
            }
        }
        assertTrue(failing > MODELS / 5 && failing < MODELS * 4 / 5, failing + " of the models fail");
    }

    private static final class Generator {
        private final Random random;
        private final Toy toy = new Toy();
        private final int size;

        Generator(Random random) {
            this.random = random;
            size = 2 + random.nextInt(4);
        }

        Toy model() {
            toy.initial = random.ints(1 + random.nextInt(2), 0, size).toArray();
            for (int actions = 1 + random.nextInt(3); actions > 0; actions--) {
                int[] targets = random.ints(size, -1, size).toArray();
                toy.action(x -> targets[x] >= 0, x -> targets[x]);
                if (random.nextInt(3) > 0) {
                    toy.assumptions.add(toy.fairness(random.nextBoolean(), toy.actions.size() - 1));
                }
            }
            if (random.nextInt(3) == 0) {
                toy.assumptions.add(formula(3));
            }
            if (random.nextInt(8) == 0) {
                toy.constraint = (x, next) -> next != size - 1;
            }
            return toy.property(formula(1 + random.nextInt(4)));
        }

        private Formula formula(int depth) {
            if (depth == 0) {
                return leaf();
            }
            return switch (random.nextInt(9)) {
                case 0 -> new Formula.Not(formula(depth - 1));
                case 1 -> new Formula.And(operands(depth));
                case 2, 3 -> new Formula.Or(operands(depth));
                case 4 -> always(formula(depth - 1));
                case 5 -> eventually(formula(depth - 1));
                case 6 -> always(eventually(formula(depth - 1)));
                case 7 -> eventually(always(formula(depth - 1)));
                default -> always(new Formula.Or(List.of(formula(0), eventually(formula(depth - 1)))));
            };
        }

        private List<Formula> operands(int depth) {
            return IntStream.range(0, 2 + random.nextInt(2)).mapToObj(i -> formula(random.nextInt(depth))).toList();
        }

        private Formula leaf() {
            int bits = random.nextInt();
            return switch (random.nextInt(8)) {
                case 0 -> toy.fairness(random.nextBoolean(), random.nextInt(toy.actions.size()));
                case 1 -> eventually(toy.step((x, y) -> !x.equals(y) && (bits >> x * size + y & 1) != 0));
                case 2 -> always(toy.step((x, y) -> x.equals(y) || (bits >> x * size + y & 1) != 0));
                default -> toy.state(x -> (bits >> x & 1) != 0);
            };
        }
    }
}
