package org.primed.checker.internal.library;

import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.StrVal;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;
import org.primed.checker.internal.value.Values;

/** The natives of modules Sequences and SequencesExt. */
final class SequenceOperators {
    private SequenceOperators() {
    }

    static @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "SelectSeq" -> operator.pure(SequenceOperators::select);
            case "ToSet" -> operator.pure(FunctionOperators::range);
            case "ToBag" -> operator.pure(BagOperators::ofValues);
            case "SetToSeq" -> operator.pure(call -> call.universe().tuple(call.listedSet(0).elements.clone()));
            case "SetToSeqs" -> operator.pure(Arrangements::ofAllElements);
            case "SetToAllKPermutations" -> operator.pure(Arrangements::ofAnyLength);
            case "Contains" -> operator.pure(SequenceOperators::contains);
            case "IsPrefix" -> operator.pure(SequenceOperators::isPrefix);
            case "SelectInSeq" -> operator.pure(call -> search(call, 1, call.items(0).length, 1, 1));
            case "SelectLastInSeq" -> operator.pure(call -> search(call, 1, call.items(0).length, -1, 1));
            case "SelectInSubSeq" -> operator.pure(call -> search(call, call.integer(1), call.integer(2), 1, 3));
            case "SelectLastInSubSeq" -> operator.pure(call -> search(call, call.integer(1), call.integer(2), -1, 3));
            case "FoldLeft" -> operator.pure(SequenceOperators::foldLeft);
            case "FoldRight" -> operator.pure(SequenceOperators::foldRight);
            case "FoldSeq" -> operator.pure(FunctionOperators::fold);
            case "ReplaceAllSubSeqs" -> operator.pure(SequenceOperators::replaceAll);
            default -> null;
        };
    }

    /** Sorts by insertion, as TLC does: where the order leaves ties or gaps, other methods give other results. */
    static Val sort(Call call) {
        Val[] sorted = call.items(0).clone();
        Closure before = call.operator(1);
        for (int i = 1; i < sorted.length; i++) {
            call.universe().poll();
            Val moved = sorted[i];
            int slot = i;
            for (; slot > 0 && before.test(moved, sorted[slot - 1]); slot--) {
                sorted[slot] = sorted[slot - 1];
            }
            sorted[slot] = moved;
        }
        return call.universe().tuple(sorted);
    }

    private static Val select(Call call) {
        Val[] items = call.items(0);
        Closure test = call.operator(1);
        var kept = new ValBuffer(items.length);
        for (Val item : items) {
            if (test.test(item)) {
                kept.add(item);
            }
        }
        return kept.size() == items.length ? call.value(0) : call.universe().tuple(kept.toArray());
    }

    private static Val contains(Call call) {
        if (call.value(0) instanceof StrVal whole) {
            return BoolVal.of(whole.text.contains(call.string(1)));
        }
        for (Val item : call.items(0)) {
            if (Values.equal(item, call.value(1))) {
                return BoolVal.TRUE;
            }
        }
        return BoolVal.FALSE;
    }

    private static Val isPrefix(Call call) {
        if (call.value(0) instanceof StrVal start) {
            return BoolVal.of(call.string(1).startsWith(start.text));
        }
        return BoolVal.of(occursAt(call.items(0), call.items(1), 0));
    }

    /** The first position in {@code from..to}, going in the direction of {@code step}, that passes the test. */
    private static Val search(Call call, int from, int to, int step, int testPosition) {
        Val[] items = call.items(0);
        if (from <= to && (from < 1 || to > items.length)) {
            throw call.failure(from + ".." + to + " is not within the domain of " + EvalError.show(call.value(0)));
        }
        Closure test = call.operator(testPosition);
        for (int position = step > 0 ? from : to; from <= position && position <= to; position += step) {
            if (test.test(items[position - 1])) {
                return call.universe().integer(position);
            }
        }
        return call.universe().integer(0);
    }

    private static Val foldLeft(Call call) {
        Closure combine = call.operator(0);
        Val result = call.value(1);
        for (Val item : call.items(2)) {
            result = combine.apply(result, item);
        }
        return result;
    }

    private static Val foldRight(Call call) {
        Closure combine = call.operator(0);
        Val[] items = call.items(1);
        Val result = call.value(2);
        for (int i = items.length - 1; i >= 0; i--) {
            result = combine.apply(items[i], result);
        }
        return result;
    }

    private static Val replaceAll(Call call) {
        if (call.value(2) instanceof StrVal whole) {
            return call.universe().string(replaceAll(call.string(0), call.string(1), whole.text));
        }
        Val[] replacement = call.items(0);
        Val[] part = call.items(1);
        Val[] whole = call.items(2);
        if (part.length == 0 && whole.length == 0) {
            return call.value(0);
        }
        var result = new ValBuffer();
        for (int at = 0; at < whole.length;) {
            boolean occurs = occursAt(part, whole, at);
            if (occurs) {
                result.addAll(replacement);
            }
            if (occurs && part.length > 0) {
                at += part.length;
            } else {
                result.add(whole[at++]);
            }
        }
        return call.universe().tuple(result.toArray());
    }

    private static String replaceAll(String replacement, String part, String whole) {
        String replaced = whole.replace(part, replacement);
        // Java also finds the empty string after the last character.
        boolean surplus = part.isEmpty() && !whole.isEmpty();
        return surplus ? replaced.substring(0, replaced.length() - replacement.length()) : replaced;
    }

    private static boolean occursAt(Val[] part, Val[] whole, int offset) {
        if (offset + part.length > whole.length) {
            return false;
        }
        for (int i = 0; i < part.length; i++) {
            if (!Values.equal(part[i], whole[offset + i])) {
                return false;
            }
        }
        return true;
    }
}
