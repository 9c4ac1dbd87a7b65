package org.primed.pluscal.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A TLA+ expression, kept as tokens: the translation only renames, subscripts and primes its variables. */
public record Expr(List<Item> items) {
    /** A token, or the argument that a macro call put in its place. */
    public record Item(Token token, @Nullable Expr argument) {
    }

    public static Expr of(List<Token> tokens) {
        List<Item> items = new ArrayList<>();
        for (Token token : tokens) {
            items.add(new Item(token, null));
        }
        return new Expr(items);
    }

    public Token token(int index) {
        return items.get(index).token();
    }

    public int size() {
        return items.size();
    }

    public boolean is(String... spellings) {
        return size() == spellings.length && IntStream.range(0, size()).allMatch(i -> token(i).is(spellings[i]));
    }

    public boolean mentions(String name) {
        return IntStream.range(0, size()).anyMatch(index -> token(index).is(name) && isReference(index));
    }

    /** Whether the token is a name that may stand for a variable: any but a record's field. */
    public boolean isReference(int index) {
        if (!token(index).isName() || items.get(index).argument() != null) {
            return false;
        }
        String before = index > 0 ? token(index - 1).text() : "";
        String after = index + 1 < size() ? token(index + 1).text() : "";
        boolean field = (before.equals("[") || before.equals(","))
                && (after.equals(":") || after.equals("|->") || after.equals("↦"));
        return !field && !before.equals(".");
    }
}
