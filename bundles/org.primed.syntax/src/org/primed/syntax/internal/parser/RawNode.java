package org.primed.syntax.internal.parser;

/** What one rule of the grammar matched. */
public abstract class RawNode {
    public int start;
    public int end;
    /** Whether an error was met while it was parsed, so that parts of it may be missing. */
    public boolean isBroken;
    int errorsBefore;
}
