package org.primed.ui.model.internal.report;

import org.jspecify.annotations.Nullable;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** An error that keeps a model from running, or a warning. */
public record Notice(boolean isError, String message, @Nullable Range range) {
    public static Notice of(Diagnostic diagnostic) {
        return new Notice(diagnostic.isError(), diagnostic.message(), diagnostic.range());
    }

    public static Notice error(String message) {
        return new Notice(true, message, null);
    }

    /** Such as {@code Clock.tla:3}; empty where there is no place. */
    public String place() {
        return range == null ? "" : Figures.place(range);
    }
}
