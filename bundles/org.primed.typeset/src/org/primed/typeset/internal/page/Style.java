package org.primed.typeset.internal.page;

/** What a piece of text is, which decides its font. */
public enum Style {
    NAME, KEYWORD, PLUSCAL_KEYWORD, LABEL, PLAIN, STRING, SYMBOL, BOLD_SYMBOL, PROSE, FIGURE
}
