package org.primed.checker.internal.library;

import java.util.HashMap;
import java.util.Map;
import org.primed.checker.internal.value.Exchange;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;

/** Collects the fields of a record. Of two fields with one name, the later counts. */
final class RecordBuilder {
    private final Universe universe;
    private final Map<Val, Val> fields = new HashMap<>();

    RecordBuilder(Universe universe) {
        this.universe = universe;
    }

    static FunVal function(Universe universe, Map<Val, Val> mappings) {
        Val[] keys = mappings.keySet().toArray(new Val[0]);
        return Exchange.function(universe, keys, mappings.values().toArray(new Val[0]));
    }

    RecordBuilder with(String name, Val value) {
        fields.put(universe.string(name), value);
        return this;
    }

    RecordBuilder with(String name, String text) {
        return with(name, universe.string(text));
    }

    RecordBuilder with(String name, int number) {
        return with(name, universe.integer(number));
    }

    FunVal build() {
        return function(universe, fields);
    }
}
