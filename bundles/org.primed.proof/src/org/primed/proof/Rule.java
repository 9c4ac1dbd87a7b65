package org.primed.proof;

/** A transformation of an obligation. */
public enum Rule {
    IMPLICATION("=>", "Assume the left side, and prove the right"),
    FOR_ALL("\\A", "Declare the bound names, and prove the body"),
    EXISTS("\\E", "Declare the bound names, and assume the body"),
    CONJUNCTION("/\\", "Separate the conjuncts"),
    DISJUNCTION("\\/", "Split into cases");

    private final String symbol;
    private final String description;

    Rule(String symbol, String description) {
        this.symbol = symbol;
        this.description = description;
    }

    public String symbol() {
        return symbol;
    }

    public String description() {
        return description;
    }
}
