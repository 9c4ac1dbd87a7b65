package org.primed.assist.internal.names;

import org.primed.assist.internal.text.Texts;
import org.primed.language.term.Symbol;

/** A declaration, by its place. Unlike a symbol, it is the same in each specification that includes its module. */
public record Declared(String file, int offset) {
    public static Declared of(Symbol symbol) {
        return new Declared(Texts.fileKey(symbol.range().source()), symbol.range().start());
    }

    public boolean is(Symbol symbol) {
        return symbol.range().start() == offset && equals(of(symbol));
    }
}
