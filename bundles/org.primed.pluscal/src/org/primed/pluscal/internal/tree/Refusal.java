package org.primed.pluscal.internal.tree;

import java.util.List;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Ends a translation with the errors that prevent it. */
public final class Refusal extends RuntimeException {
    private final List<Diagnostic> errors;

    public Refusal(List<Diagnostic> errors) {
        super(errors.getFirst().message(), null, false, false);
        this.errors = List.copyOf(errors);
    }

    public Refusal(String code, Range range, String message) {
        this(List.of(Diagnostic.error(code, range, message)));
    }

    public List<Diagnostic> errors() {
        return errors;
    }
}
