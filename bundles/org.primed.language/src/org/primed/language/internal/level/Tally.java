package org.primed.language.internal.level;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primed.language.internal.symbol.Slot;
import org.primed.language.internal.symbol.Summary;
import org.primed.language.internal.symbol.Use;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;

/** Gathers the uses and demands of one expression. */
final class Tally {
    private final Map<Symbol, Use> free = new LinkedHashMap<>();
    private final Map<Slot, Level> demands = new LinkedHashMap<>();

    static Level higher(Level one, Level other) {
        return exceeds(one, other) ? one : other;
    }

    static boolean exceeds(Level level, Level ceiling) {
        return level.compareTo(ceiling) > 0;
    }

    void use(Symbol symbol, Use use) {
        Use known = free.get(symbol);
        free.put(symbol, known == null ? use : known.and(use));
    }

    void demand(Slot slot, Level level) {
        if (exceeds(level, demands.getOrDefault(slot, Level.CONSTANT))) {
            demands.put(slot, level);
        }
    }

    /** Takes in a part of the expression, which has the use {@code position}. */
    void include(Summary part, Use position) {
        for (Map.Entry<Symbol, Use> entry : part.free().entrySet()) {
            use(entry.getKey(), entry.getValue().within(position));
        }
        for (Map.Entry<Slot, Level> entry : part.demands().entrySet()) {
            demand(entry.getKey(), entry.getValue());
        }
    }

    /** Ends the tally, as the body of an operator with these parameters. */
    Summary close(Level level, List<? extends Symbol> parameters) {
        List<Use> arguments = new ArrayList<>(parameters.size());
        for (Symbol parameter : parameters) {
            Use use = free.remove(parameter);
            arguments.add(use == null ? Use.NONE : use);
        }
        return new Summary(level, parameters, arguments, free.isEmpty() ? Map.of() : free,
                demands.isEmpty() ? Map.of() : demands);
    }
}
