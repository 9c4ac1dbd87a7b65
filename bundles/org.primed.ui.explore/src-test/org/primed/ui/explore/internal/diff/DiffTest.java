package org.primed.ui.explore.internal.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.primed.ui.explore.internal.Samples.function;
import static org.primed.ui.explore.internal.Samples.set;
import static org.primed.ui.explore.internal.Samples.state;
import static org.primed.ui.explore.internal.Samples.tuple;
import static org.primed.ui.explore.internal.Samples.value;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.primed.checker.Value;

class DiffTest {
    /** Changed parts as ~x~, added ones as +x+, removed ones as !x!. */
    private static String marked(Object before, Object after) {
        return Markup.of(ValueNode.of("v", value(after), value(before))).stream().map(span -> {
            String mark = List.of("", "~", "+", "!").get(span.change().ordinal());
            return mark + span.text() + mark;
        }).collect(Collectors.joining());
    }

    @Test
    void anEqualValueHasNoMarks() {
        assertEquals("{1, 2}", marked(set(1, 2), set(1, 2)));
    }

    @Test
    void aSetShowsWhatCameAndWent() {
        assertEquals("{2, +3+, !1!}", marked(set(1, 2), set(2, 3)));
    }

    @Test
    void takingTheHeadOfAQueueIsOneRemoval() {
        assertEquals("<<!1!, 2, 3>>", marked(tuple(1, 2, 3), tuple(2, 3)));
        assertEquals("<<1, 1, +1+>>", marked(tuple(1, 1), tuple(1, 1, 1)));
        assertEquals("<<1, ~5~, 3>>", marked(tuple(1, 2, 3), tuple(1, 5, 3)));
    }

    @Test
    void onlyTheInnermostChangeIsMarked() {
        assertEquals("[a |-> 1, b |-> <<{+7+}>>]",
                marked(function("a", 1, "b", tuple(set())), function("a", 1, "b", tuple(set(7)))));
    }

    @Test
    void aFunctionsDomainMayChange() {
        assertEquals("(2 :> ~1~ @@ +3 :> 0+ @@ !1 :> 0!)", marked(tuple(0, 0), function(2, 1, 3, 0)));
        assertEquals("[!a |-> 1!]", marked(function("a", 1), tuple()));
        assertEquals("(\"a b\" :> ~2~)", marked(function("a b", 1), function("a b", 2)));
    }

    @Test
    void aValueOfAnotherKindIsChangedAsAWhole() {
        assertEquals("~{1}~", marked(tuple(1), set(1)));
        assertFalse(ValueNode.of("v", set(), tuple(1)).hasParts());
    }

    @Test
    void anEmptiedSetStillOpens() {
        ValueNode node = ValueNode.of("v", set(), set(4));
        assertTrue(node.hasParts());
        assertEquals(List.of(new ValueNode("", value(4), Change.REMOVED, null)), node.parts());
    }

    @Test
    void aHugeValueIsCutShort() {
        String text = marked(set(), set(IntStream.range(0, 50_000).boxed().toArray()));
        assertTrue(text.length() < 1000 && text.contains("…"), text);
    }

    @Test
    void aChangeFarIntoALongValueStaysInSight() {
        Object[] items = IntStream.range(0, 500).boxed().toArray();
        Value before = tuple(items);
        items[400] = -1;
        assertEquals(List.of("<<…, ", "-1", ", …>>"),
                Markup.fitting(ValueNode.of("v", tuple(items), before), 40).stream().map(Markup.Span::text).toList());
    }

    @Test
    void aSummaryNamesTheSmallestParts() {
        assertEquals("pc[2] = \"b\", r.f = 2, s = {1}", StateDiff.summary(
                state("n", 0, "pc", tuple("a", "b"), "r", function("f", 2), "s", set(1)),
                state("n", 0, "pc", tuple("a", "a"), "r", function("f", 1), "s", set())));
    }

    @Property(seed = "7")
    void bothSequencesCanBeReadOffTheParts(@ForAll @Size(max = 6) List<@IntRange(max = 2) Integer> old,
            @ForAll @Size(max = 6) List<@IntRange(max = 2) Integer> now) {
        List<ValueNode> parts = ValueNode.of("v", tuple(now.toArray()), tuple(old.toArray())).parts();
        List<Value> after = parts.stream().filter(part -> part.change() != Change.REMOVED).map(ValueNode::value)
                .toList();
        List<Value> before = parts.stream().filter(part -> part.change() != Change.ADDED)
                .map(part -> part.before() == null ? part.value() : part.before()).toList();
        assertEquals(tuple(now.toArray()), tuple(after.toArray()));
        assertEquals(tuple(old.toArray()), tuple(before.toArray()));
    }
}
