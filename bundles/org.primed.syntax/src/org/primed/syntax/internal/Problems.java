package org.primed.syntax.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Collects the diagnostics of one parse. */
public final class Problems {
    /** Beyond this many, the text is hardly TLA+, and more would help nobody. */
    private static final int MAX_COUNT = 200;

    /** The kinds of diagnostic, with the codes that tools see. */
    public enum Kind {
        SYNTAX("syntax"),
        INVALID_CHARACTER("invalid-character"),
        UNCLOSED_COMMENT("unclosed-comment"),
        INVALID_STRING("invalid-string"),
        MISSING_HEADER("missing-header"),
        MISSING_END_LINE("missing-end-line"),
        INDENTATION("indentation"),
        TABS("tabs"),
        PRECEDENCE("precedence-conflict"),
        PROOF_STRUCTURE("proof-structure"),
        LIMIT("limit");

        private final String code;

        Kind(String code) {
            this.code = code;
        }
    }

    private final Source source;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    public Problems(Source source) {
        this.source = source;
    }

    public Source source() {
        return source;
    }

    public boolean isFull() {
        return errors.size() > MAX_COUNT;
    }

    public void error(Kind kind, int start, int end, String message) {
        Range range = new Range(source, start, end);
        if (errors.size() < MAX_COUNT) {
            errors.add(Diagnostic.error(kind.code, range, message));
        } else if (!isFull()) {
            errors.add(Diagnostic.error(Kind.LIMIT.code, range,
                    "There are more than " + MAX_COUNT + " errors; the rest are not shown"));
        }
    }

    public void warning(Kind kind, int start, int end, String message) {
        if (warnings.size() < MAX_COUNT) {
            warnings.add(Diagnostic.warning(kind.code, new Range(source, start, end), message));
        }
    }

    public List<Diagnostic> inTextOrder() {
        List<Diagnostic> all = new ArrayList<>(warnings);
        all.addAll(errors);
        if (all.size() > 1) {
            all.sort(Comparator.comparingInt(diagnostic -> diagnostic.range().start()));
        }
        return List.copyOf(all);
    }
}
