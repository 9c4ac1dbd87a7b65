package org.primed.checker.internal.value;

import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Range;

/** An expression has no value, or an assertion failed. Its message is a whole sentence. */
public final class EvalError extends RuntimeException {
    private static final int SHOWN_LENGTH = 400;
    private static final int MAX_PLACES = 40;

    private final boolean assertion;
    private final List<Range> enclosing = new ArrayList<>();

    public EvalError(String message) {
        this(message, false);
    }

    private EvalError(String message, boolean assertion) {
        super(message, null, false, false);
        this.assertion = assertion;
    }

    public static EvalError failedAssertion(String message) {
        return new EvalError(message, true);
    }

    /** For example: "Expected a set, but found 3." */
    public static EvalError expected(String what, Val found) {
        return new EvalError("Expected " + what + ", but found " + show(found) + ".");
    }

    /** A value as TLA+, cut to a length that suits a message. */
    public static String show(Val value) {
        String text = value.toString();
        return text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH) + " ...";
    }

    public boolean isAssertion() {
        return assertion;
    }

    /** Notes the next expression outwards that was under evaluation. */
    public EvalError within(Range range) {
        // An endless recursion would list the same few expressions without end.
        if (enclosing.size() < MAX_PLACES && (enclosing.isEmpty() || !enclosing.getLast().equals(range))) {
            enclosing.add(range);
        }
        return this;
    }

    /** The expressions under evaluation, innermost last. Compiled code notes none. */
    public List<Range> places() {
        return List.copyOf(enclosing.reversed());
    }
}
