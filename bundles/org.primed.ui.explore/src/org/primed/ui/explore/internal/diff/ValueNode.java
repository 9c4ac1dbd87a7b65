package org.primed.ui.explore.internal.diff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Value;

/** A value or a part of one, compared with what stood in its place. Only a changed one has {@code before}. */
public record ValueNode(String label, Value value, Change change, @Nullable Value before) {
    enum Shape { ATOM, SET, SEQUENCE, RECORD, FUNCTION }

    /** With nothing to compare with, as in an initial state, nothing has changed. */
    public static ValueNode of(String label, Value value, @Nullable Value before) {
        return before == null || before.equals(value) ? marked(label, value, Change.NONE)
                : new ValueNode(label, value, Change.CHANGED, before);
    }

    static ValueNode marked(String label, Value value, Change change) {
        return new ValueNode(label, value, change, null);
    }

    public boolean hasParts() {
        return size(value) > 0 || comparesParts() && size(earlier()) > 0;
    }

    /** The elements or mappings, the removed ones among them. */
    public List<ValueNode> parts() {
        Value earlier = comparesParts() ? earlier() : value;
        if (value instanceof Value.FiniteSet set && earlier instanceof Value.FiniteSet old) {
            return elements(set.elements(), old.elements());
        }
        if (value instanceof Value.Function function && earlier instanceof Value.Function old) {
            return shape() == Shape.SEQUENCE ? SequenceDiff.between(old.values(), function.values())
                    : mappings(function, old);
        }
        return List.of();
    }

    /** Whether it changed, and stayed a set or stayed a function. */
    boolean comparesParts() {
        return before != null && before.getClass() == value.getClass()
                && (value instanceof Value.FiniteSet || value instanceof Value.Function);
    }

    /** The notation that fits both the old and the new parts. */
    Shape shape() {
        if (!(value instanceof Value.Function function)) {
            return value instanceof Value.FiniteSet ? Shape.SET : Shape.ATOM;
        }
        Value.Function old = before instanceof Value.Function other ? other : function;
        if (function.isTuple() && old.isTuple()) {
            return Shape.SEQUENCE;
        }
        return hasOnlyFields(function) && hasOnlyFields(old) ? Shape.RECORD : Shape.FUNCTION;
    }

    private Value earlier() {
        return before == null ? value : before;
    }

    private static boolean hasOnlyFields(Value.Function function) {
        return function.keys().stream().allMatch(key -> key instanceof Value.Text(String name)
                && name.chars().allMatch(c -> c == '_' || c < 128 && Character.isLetterOrDigit(c))
                && name.chars().anyMatch(Character::isLetter));
    }

    private static int size(Value value) {
        return switch (value) {
            case Value.FiniteSet set -> set.elements().size();
            case Value.Function function -> function.keys().size();
            default -> 0;
        };
    }

    private static List<ValueNode> elements(List<Value> now, List<Value> old) {
        var gone = new HashSet<>(old);
        var parts = new ArrayList<ValueNode>();
        now.forEach(element -> parts.add(marked("", element, gone.remove(element) ? Change.NONE : Change.ADDED)));
        old.stream().filter(gone::contains).forEach(element -> parts.add(marked("", element, Change.REMOVED)));
        return parts;
    }

    private List<ValueNode> mappings(Value.Function now, Value.Function old) {
        boolean record = shape() == Shape.RECORD;
        Map<Value, Value> gone = new LinkedHashMap<>();
        for (int i = 0; i < old.keys().size(); i++) {
            gone.put(old.keys().get(i), old.values().get(i));
        }
        var parts = new ArrayList<ValueNode>();
        for (int i = 0; i < now.keys().size(); i++) {
            String label = labelOf(now.keys().get(i), record);
            Value was = gone.remove(now.keys().get(i));
            Value is = now.values().get(i);
            parts.add(was == null ? marked(label, is, Change.ADDED) : of(label, is, was));
        }
        gone.forEach((key, was) -> parts.add(marked(labelOf(key, record), was, Change.REMOVED)));
        return parts;
    }

    private static String labelOf(Value key, boolean record) {
        return record && key instanceof Value.Text(String field) ? field : "[" + key.toTla() + "]";
    }
}
