package org.primed.typeset.internal.page;

import java.util.List;
import java.util.stream.Collectors;

/** A token, or one line of a comment, with its columns in the source. {@code operator} asks for space around it. */
public record Cell(int column, int endColumn, List<Run> runs, boolean comment, boolean operator) {
    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }
}
