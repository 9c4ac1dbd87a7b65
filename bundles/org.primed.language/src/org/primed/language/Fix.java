package org.primed.language;

/** An edit that may cure a diagnostic. */
public sealed interface Fix {
    /** Writes another name over the diagnostic's range. */
    record Replace(String name) implements Fix { }

    /** Adds a module to the EXTENDS list. */
    record Extend(String module) implements Fix { }
}
