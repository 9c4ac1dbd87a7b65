package org.primed.pluscal.internal.emit;

import java.util.Map;
import org.primed.pluscal.internal.layout.Printer;
import org.primed.syntax.Range;

/** The TLA+ for an algorithm. {@code actions} leads from an action's name to its label, process or procedure. */
public record Output(Printer.Printed printed, Map<String, Range> actions, boolean declaresDefaultValue,
        boolean definesTermination) {
}
