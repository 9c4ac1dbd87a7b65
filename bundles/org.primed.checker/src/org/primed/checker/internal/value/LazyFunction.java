package org.primed.checker.internal.value;

import java.util.HashMap;
import java.util.Map;

/** A function that is computed at each application, as its domain is too large or its definition recursive. */
public final class LazyFunction extends Val {
    final Universe universe;
    final Val domain;
    private final Closure body;
    private final Map<Val, Val> exceptions;

    LazyFunction(Universe universe, Val domain, Closure body, Map<Val, Val> exceptions) {
        this.universe = universe;
        this.domain = domain;
        this.body = body;
        this.exceptions = exceptions;
    }

    /** The key must be in the domain. */
    Val at(Val key) {
        Val changed = exceptions.isEmpty() ? null : exceptions.get(Values.plain(key));
        return changed != null ? changed : body.apply(key);
    }

    LazyFunction with(Val key, Val value) {
        var changed = new HashMap<>(exceptions);
        changed.put(Values.plain(key), value);
        return new LazyFunction(universe, domain, body, changed);
    }

    FunVal tabulate() {
        SetVal keys = Sets.expand(domain);
        Val[] values = new Val[keys.size()];
        for (int i = 0; i < values.length; i++) {
            universe.poll();
            values[i] = at(keys.elements[i]);
        }
        return FunVal.of(keys, values);
    }

    @Override
    public String toString() {
        return "[x \\in " + domain + " |-> ...]";
    }
}
