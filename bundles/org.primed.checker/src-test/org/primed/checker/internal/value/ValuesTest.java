package org.primed.checker.internal.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded laws of the value classes. */
class ValuesTest {
    private static final int ROUNDS = 3000;

    private final Universe universe = new Universe(0, 1_000_000, List.of("b", "a"));
    private final Random random = new Random(7);

    @Test
    void setAlgebraAgreesWithJavasSetsAndKeepsHashesCanonical() {
        for (int round = 0; round < ROUNDS; round++) {
            SetVal a = set(2, 12);
            SetVal b = set(2, 12);
            Val extra = value(2);
            assertSameSet(a, all -> all.addAll(List.of(b.elements)), SetAlgebra.union(a, b));
            assertSameSet(a, all -> all.retainAll(List.of(b.elements)), SetAlgebra.intersection(a, b));
            assertSameSet(a, all -> all.removeAll(List.of(b.elements)), SetAlgebra.difference(a, b));
            assertSameSet(a, all -> all.add(extra), SetAlgebra.with(universe, a, extra));
            assertSameSet(a, all -> all.remove(extra), SetAlgebra.without(universe, a, extra));
        }
    }

    @Test
    void theOrderIsTotalAndAgreesWithEqualityAndHashes() {
        for (int round = 0; round < ROUNDS; round++) {
            Val[] three = {value(2), value(2), value(2)};
            Order.sort(three, 3);
            assertTrue(Order.compare(three[0], three[2]) <= 0);
            assertEquals(Integer.signum(Order.compare(three[0], three[1])),
                    -Integer.signum(Order.compare(three[1], three[0])));
            boolean equal = three[0].toString().equals(three[1].toString());
            assertEquals(equal, Order.compare(three[0], three[1]) == 0);
            assertEquals(equal, three[0].hash == three[1].hash);
        }
    }

    @Test
    void updatedFunctionsHashLikeFreshOnes() {
        for (int round = 0; round < ROUNDS; round++) {
            Val[] items = {value(1), value(1), value(1)};
            Val built = Sequences.append(universe, universe.tuple(value(1), items[1]).with(0, items[0]), items[2]);
            assertEquals(universe.tuple(items).hash, built.hash);
        }
    }

    @Test
    void largeSetsAreEnumeratedInCanonicalOrderWithoutGaps() {
        Val digits = Sets.interval(universe, 0, 16);
        for (Val set : List.of(Sets.powerSet(universe, digits), Sets.functions(universe, set(0, 0), digits),
                Sets.functions(universe, universe.tupleDomain(4), digits), Sets.interval(universe, -5, 70_000))) {
            var seen = new ArrayList<Val>();
            Sets.forEach(universe, set, seen::add);
            assertEquals(Sets.size(set), seen.size());
            assertTrue(IntStream.range(1, seen.size()).allMatch(i -> Order.compare(seen.get(i - 1), seen.get(i)) < 0));
            assertTrue(seen.stream().allMatch(element -> Sets.isElement(element, set)));
        }
    }

    @Test
    void statesSurviveEncodingIntoARunThatOrdersStringsDifferently() {
        List<Val[]> rows = Stream.generate(() -> new Val[] {value(3), value(3)}).limit(500).toList();
        var other = new Universe(0, 1_000_000, List.of("a", "b"));
        List<Val[]> decoded = new PackedCodec(other).decode(new PackedCodec(universe).encode(rows));
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(Exchange.adopt(other, Exchange.export(rows.get(i)[1])), decoded.get(i)[1]);
            assertEquals(rows.get(i)[0].hash, decoded.get(i)[0].hash);
        }
        assertThrows(IllegalArgumentException.class, () -> new PackedCodec(other).decode(new byte[] {1, 1, 99}));
    }

    @Test
    void eachFingerprintFunctionHashesAValueDifferently() {
        assertEquals(131, IntStream.range(0, 131).mapToObj(index -> new Universe(index, 100, List.of()))
                .map(each -> Sets.interval(each, 1, 3).hash).distinct().count());
    }

    private void assertSameSet(SetVal start, Consumer<Set<Val>> change, Val actual) {
        var expected = new HashSet<>(List.of(start.elements));
        change.accept(expected);
        assertEquals(Sets.of(universe, expected.toArray(new Val[0])), actual);
    }

    private SetVal set(int depth, int maxSize) {
        return (SetVal) Sets.of(universe,
                Stream.generate(() -> value(depth - 1)).limit(random.nextInt(maxSize + 1)).toArray(Val[]::new));
    }

    private Val value(int depth) {
        return switch (random.nextInt(depth <= 0 ? 4 : 7)) {
            case 0 -> universe.integer(random.nextInt(4) * 700 - 700);
            case 1 -> BoolVal.of(random.nextBoolean());
            case 2 -> universe.string(List.of("a", "b", "c", "é").get(random.nextInt(4)));
            case 3 -> universe.modelValue(List.of("a", "b", "t_a").get(random.nextInt(3)));
            case 4 -> set(depth, 3);
            case 5 -> universe.tuple(value(depth - 1), value(depth - 1));
            default -> {
                SetVal domain = set(depth, 3);
                yield FunVal.of(domain,
                        Stream.generate(() -> value(depth - 1)).limit(domain.size()).toArray(Val[]::new));
            }
        };
    }
}
