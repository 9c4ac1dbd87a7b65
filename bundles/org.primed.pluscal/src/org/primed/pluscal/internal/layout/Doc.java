package org.primed.pluscal.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Range;

/** Text to lay out. Every part keeps its later lines to the right of the column where it starts. */
public sealed interface Doc {
    record Word(String text) implements Doc {
    }

    /** Each part starts where the one before ends. */
    record Row(List<Doc> parts) implements Doc {
    }

    /** Each part starts a line. */
    record Stack(List<Doc> parts) implements Doc {
    }

    /** Parts with spaces between them, on a new line where the width requires. */
    record Fill(List<Doc> parts) implements Doc {
    }

    /** A part that translates {@code origin}. */
    record From(Range origin, Doc part) implements Doc {
    }

    /** What stands in for each token of an expression, arranged as the tokens were. */
    record Aligned(List<Token> places, List<Doc> parts) implements Doc {
    }

    static Doc word(String text) {
        return new Word(text);
    }

    static Doc row(Doc... parts) {
        return new Row(List.of(parts));
    }

    static Doc stack(Doc... parts) {
        return new Stack(List.of(parts));
    }

    default Doc after(String prefix) {
        return row(word(prefix), this);
    }

    default Doc between(String prefix, String suffix) {
        return row(word(prefix), this, word(suffix));
    }

    default Doc from(Range origin) {
        return new From(origin, this);
    }

    static Doc bullets(String bullet, List<Doc> items) {
        return new Stack(items.stream().map(item -> item.after(bullet + " ")).toList());
    }

    /** A bulleted conjunction, or its only conjunct. */
    static Doc conjunction(List<Doc> items) {
        return items.size() == 1 ? items.getFirst() : bullets("/\\", items);
    }

    static List<Doc> commas(List<Doc> items) {
        List<Doc> separated = new ArrayList<>();
        for (Doc item : items) {
            separated.add(separated.size() + 1 < items.size() ? item.between("", ",") : item);
        }
        return separated;
    }

    static Doc list(Collection<String> words) {
        return new Fill(commas(words.stream().map(Doc::word).toList()));
    }

    static Doc infix(String operator, List<Doc> operands) {
        List<Doc> parts = new ArrayList<>();
        for (Doc operand : operands) {
            parts.add(parts.isEmpty() ? operand : operand.after(operator + " "));
        }
        return new Fill(parts);
    }
}
