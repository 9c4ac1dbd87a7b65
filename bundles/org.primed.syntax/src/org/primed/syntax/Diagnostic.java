package org.primed.syntax;

/** Something wrong at a place. {@code code} names its kind for tools, such as {@code undefined-name}. */
public record Diagnostic(Severity severity, String code, Range range, String message) {
    public enum Severity { ERROR, WARNING }

    public static Diagnostic error(String code, Range range, String message) {
        return new Diagnostic(Severity.ERROR, code, range, message);
    }

    public static Diagnostic warning(String code, Range range, String message) {
        return new Diagnostic(Severity.WARNING, code, range, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
