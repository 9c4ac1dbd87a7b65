package org.primed.ui.model.internal.history;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;

/** What the list of runs shows. {@code digests} has one for each file that the run read. */
public record RunSummary(Instant started, String headline, Map<Path, String> digests) { }
