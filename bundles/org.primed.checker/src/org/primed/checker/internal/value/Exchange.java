package org.primed.checker.internal.value;

import java.util.List;
import org.primed.checker.Value;

/** Converts between the engine's values and the public ones. */
public final class Exchange {
    private Exchange() {
    }

    /** Never fails: what cannot be listed is {@link Value.Symbolic}. */
    public static Value export(Val value) {
        if (value instanceof IntVal number) {
            return new Value.Int(number.value);
        }
        if (value instanceof Atom atom) {
            return atom instanceof StrVal ? new Value.Text(atom.text) : new Value.ModelValue(atom.text);
        }
        if (value instanceof SetVal set) {
            return new Value.FiniteSet(exportAll(set.elements));
        }
        if (value instanceof FunVal function) {
            return new Value.Function(exportAll(function.domain.elements), exportAll(function.values));
        }
        return value instanceof BoolVal ? new Value.Bool(value == BoolVal.TRUE) : exportOpaque(value);
    }

    public static List<Value> exportAll(Val[] values) {
        Value[] exported = new Value[values.length];
        for (int i = 0; i < values.length; i++) {
            exported[i] = export(values[i]);
        }
        return List.of(exported);
    }

    /** Accepts elements and keys in any order. */
    public static Val adopt(Universe universe, Value value) {
        return switch (value) {
            case Value.Int number -> universe.integer(number.value());
            case Value.Bool truth -> BoolVal.of(truth.value());
            case Value.Text text -> universe.string(text.value());
            case Value.ModelValue model -> universe.modelValue(model.name());
            case Value.FiniteSet set -> Sets.of(universe, adoptAll(universe, set.elements()));
            case Value.Function function ->
                    function(universe, adoptAll(universe, function.keys()), adoptAll(universe, function.values()));
            case Value.Symbolic symbolic -> throw new EvalError("Cannot compute with " + symbolic.text() + " here.");
        };
    }

    public static Val[] adoptAll(Universe universe, List<Value> values) {
        Val[] adopted = new Val[values.size()];
        for (int i = 0; i < adopted.length; i++) {
            adopted[i] = adopt(universe, values.get(i));
        }
        return adopted;
    }

    /** The function that maps each of the distinct plain keys, in any order, to the value at its position. */
    public static FunVal function(Universe universe, Val[] keys, Val[] values) {
        SetVal domain = (SetVal) Sets.of(universe, keys);
        if (domain.size() != keys.length || keys.length != values.length) {
            throw new EvalError("A function needs one value for each of its keys " + EvalError.show(domain) + ".");
        }
        Val[] ordered = new Val[values.length];
        for (int i = 0; i < keys.length; i++) {
            ordered[domain.indexOf(keys[i])] = values[i];
        }
        return FunVal.of(domain, ordered);
    }

    private static Value exportOpaque(Val value) {
        Val extent = value instanceof LazyFunction lazy ? lazy.domain : value;
        try {
            if (Values.sortOf(extent) == Val.SET && Sets.bound(extent) <= 16 * LazySet.SMALL) {
                return export(Values.plain(value));
            }
        } catch (EvalError notListable) {
            return new Value.Symbolic(value.toString());
        }
        return new Value.Symbolic(value.toString());
    }
}
