package org.primed.language.internal.report;

import org.primed.language.term.Symbol;

/** The stretch of a text in which a symbol is in scope. It is open-ended until it is closed. */
public final class Visibility {
    private final Symbol symbol;
    private final int start;
    private int end = Integer.MAX_VALUE;

    Visibility(Symbol symbol, int start) {
        this.symbol = symbol;
        this.start = start;
    }

    public Symbol symbol() {
        return symbol;
    }

    public void close(int offset) {
        end = offset;
    }

    boolean covers(int offset) {
        return start <= offset && offset <= end;
    }
}
