package org.primed.checker;

import java.util.List;

/** A TLA+ value as plain data. Elements and keys are in the checker's canonical order, so equal values are equal. */
public sealed interface Value {
    record Int(int value) implements Value { }

    record Bool(boolean value) implements Value { }

    record Text(String value) implements Value { }

    record ModelValue(String name) implements Value { }

    record FiniteSet(List<Value> elements) implements Value { }

    /** Also every tuple and record. */
    record Function(List<Value> keys, List<Value> values) implements Value {
        /** Whether the domain is {@code 1..n}, where n may be 0. */
        public boolean isTuple() {
            for (int i = 0; i < keys.size(); i++) {
                if (!(keys.get(i) instanceof Int key) || key.value() != i + 1) {
                    return false;
                }
            }
            return true;
        }

        /** Whether the domain is a set of strings, and not empty. */
        public boolean isRecord() {
            return !keys.isEmpty() && keys.stream().allMatch(Text.class::isInstance);
        }
    }

    /** A value that cannot be listed, such as {@code Seq(Nat)}. */
    record Symbolic(String text) implements Value { }

    /** The value as TLA+ on one line. */
    default String toTla() {
        return ValueText.of(this);
    }
}
