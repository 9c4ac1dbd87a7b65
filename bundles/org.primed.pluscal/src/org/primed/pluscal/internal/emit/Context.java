package org.primed.pluscal.internal.emit;

import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.rewrite.Control;
import org.primed.pluscal.internal.rewrite.Names;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Unit;

/** What every part of a translation needs to know about the algorithm. */
record Context(Algorithm algorithm, Names names, Control control, Variables variables) {
    static Context of(Algorithm algorithm) {
        Names names = new Names(algorithm);
        Control control = Control.of(algorithm);
        return new Context(algorithm, names, control, new Variables(algorithm, names, control));
    }

    /** Writes expressions that belong to no unit. */
    Expressions global() {
        return new Expressions(this, null, null, false);
    }

    /** Writes the expressions of a unit's actions. */
    Expressions inside(Unit unit) {
        if (unit.kind() instanceof Unit.Process process && !process.set()) {
            return new Expressions(this, unit, process.identity(), true);
        }
        return new Expressions(this, unit, null, algorithm.hasProcesses());
    }

    /** Whether the unit's actions take {@code self} as a parameter. */
    boolean takesSelf(Unit unit) {
        return unit.kind() instanceof Unit.Process process ? process.set() : algorithm.hasProcesses();
    }

    /** An action of the unit, as it is written where {@code self} is bound. */
    String applied(Unit unit, String action) {
        return takesSelf(unit) ? action + "(self)" : action;
    }

    Doc quotedLabel(Unit unit, String label) {
        return Doc.word('"' + names.label(unit, label) + '"');
    }
}
