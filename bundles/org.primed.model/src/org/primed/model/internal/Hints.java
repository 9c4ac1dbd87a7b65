package org.primed.model.internal;

import java.util.ArrayList;
import java.util.Collection;
import org.primed.language.Module;
import org.primed.language.Spelling;
import org.primed.language.term.Symbol;
import org.primed.model.config.Keyword;

/** Sentences that suggest what a misspelt word should be. Each starts with a space, or is empty. */
public final class Hints {
    private Hints() {
    }

    public static String keyword(String word) {
        var spellings = new ArrayList<String>();
        for (Keyword keyword : Keyword.values()) {
            spellings.addAll(keyword.spellings());
        }
        return among(word, spellings);
    }

    /** A word that is no name may also be a misspelt keyword. */
    public static String symbol(String word, Module module) {
        String hint = among(word, module.symbols().stream().map(Symbol::name).toList());
        return hint.isEmpty() ? keyword(word) : hint;
    }

    public static String among(String word, Collection<String> candidates) {
        String closest = Spelling.closest(word, candidates);
        return closest == null ? "" : " Did you mean `" + closest + "`?";
    }
}
