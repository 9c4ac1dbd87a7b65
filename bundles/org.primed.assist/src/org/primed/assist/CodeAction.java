package org.primed.assist;

import java.util.List;

/** A change to one source that the user may choose. */
public record CodeAction(String title, List<Edit> edits) { }
