package org.primed.model;

import java.io.IOException;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.DiagnosticText;

/** A model cannot be read, imported or exported because of what it says. The message is ready for users. */
public final class ModelException extends IOException {
    private final Diagnostic diagnostic;

    public ModelException(Diagnostic diagnostic) {
        super(DiagnosticText.render(diagnostic));
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
