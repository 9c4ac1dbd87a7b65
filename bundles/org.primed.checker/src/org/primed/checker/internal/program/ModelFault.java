package org.primed.checker.internal.program;

import java.util.List;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.syntax.Range;

/** The model cannot be checked as it stands. */
public final class ModelFault extends RuntimeException {
    public final Violation violation;

    ModelFault(Violation.Kind kind, String subject, Range range, String message) {
        super(message, null, false, false);
        violation = new Violation(kind, subject, message, List.of(range), Trace.EMPTY);
    }

    static ModelFault configuration(String subject, Range range, String message) {
        return new ModelFault(Violation.Kind.CONFIGURATION, subject, range, message);
    }
}
