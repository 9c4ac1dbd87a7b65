package org.primed.pluscal;

import java.util.List;
import java.util.Optional;
import org.primed.syntax.Diagnostic;

/** The outcome of translating a module's algorithm. There is an edit exactly if no diagnostic is an error. */
public record Translation(Optional<Edit> edit, List<Diagnostic> diagnostics) {
    /** Replace the module's text from {@code start} up to {@code end}. The replacement has the module's line ends. */
    public record Edit(int start, int end, String replacement) {
        public String applyTo(String text) {
            return text.substring(0, start) + replacement + text.substring(end);
        }
    }
}
