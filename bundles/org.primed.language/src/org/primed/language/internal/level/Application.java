package org.primed.language.internal.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.primed.language.internal.symbol.Slot;
import org.primed.language.internal.symbol.Summary;
import org.primed.language.internal.symbol.Use;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;

/** Works out the level of an operator applied to arguments. An INSTANCE applies a module to its replacements. */
final class Application {
    private final Summary operator;
    private final List<Summary> arguments;
    private final List<Excess> excesses = new ArrayList<>();

    /**
     * A level above its ceiling. It is that of an argument; or, where {@code operand} is not negative, the argument is
     * an operator and the level is that of an operand that it is given.
     */
    record Excess(int argument, int operand, Level found, Level ceiling) { }

    Application(Summary operator, List<Summary> arguments) {
        this.operator = operator;
        this.arguments = arguments;
    }

    /** Adds the application, which has the use {@code position}, to a tally, and returns its level. */
    Level addTo(Tally tally, Use position) {
        Level level = operator.level();
        for (int i = 0; i < arguments.size(); i++) {
            level = Tally.higher(level, addArgument(i, tally, position));
        }
        for (Map.Entry<Symbol, Use> entry : operator.free().entrySet()) {
            tally.use(entry.getKey(), withKnownOperators(entry.getValue()).within(position));
        }
        for (Map.Entry<Slot, Level> demand : operator.demands().entrySet()) {
            addDemand(demand.getKey(), demand.getValue(), tally);
        }
        return level;
    }

    List<Excess> excesses() {
        return excesses;
    }

    private Level addArgument(int index, Tally tally, Use position) {
        Summary argument = arguments.get(index);
        Use use = withKnownOperators(operator.arguments().get(index));
        Level level = argument.level();
        if (Tally.exceeds(level, use.ceiling())) {
            excesses.add(new Excess(index, -1, level, use.ceiling()));
            level = use.ceiling();
        }
        for (Slot slot : use.slots()) {
            tally.demand(slot, level);
        }
        tally.include(argument, use.within(position));
        return use.counts() ? level : Level.CONSTANT;
    }

    private void addDemand(Slot slot, Level level, Tally tally) {
        Use operand = operandUse(slot);
        if (Tally.exceeds(level, operand.ceiling())) {
            excesses.add(new Excess(operator.parameters().indexOf(slot.operator()), slot.index(), level,
                    operand.ceiling()));
        }
        for (Slot next : operand.slots()) {
            tally.demand(next, level);
        }
    }

    /** Replaces each slot of an operator parameter by what the operator that is passed asks of that operand. */
    private Use withKnownOperators(Use use) {
        if (use.slots().isEmpty()) {
            return use;
        }
        Use known = new Use(use.ceiling(), use.counts(), use.isLeibniz(), List.of());
        for (Slot slot : use.slots()) {
            Use operand = operandUse(slot);
            known = known.and(new Use(operand.ceiling(), false, operand.isLeibniz(), operand.slots()));
        }
        return known;
    }

    private Use operandUse(Slot slot) {
        int index = operator.parameters().indexOf(slot.operator());
        if (index < 0) {
            return new Use(Level.TEMPORAL, false, true, List.of(slot));
        }
        List<Use> operands = arguments.get(index).arguments();
        return slot.index() < operands.size() ? operands.get(slot.index()) : Use.NONE;
    }
}
