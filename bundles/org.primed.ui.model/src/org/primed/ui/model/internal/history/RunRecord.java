package org.primed.ui.model.internal.history;

import java.time.Instant;
import java.util.List;
import org.primed.syntax.Source;
import org.primed.ui.model.internal.report.RunReport;

/** A run that has ended, with the files as it read them: so its traces can be explored whatever has changed since. */
public record RunRecord(Instant started, RunReport report, List<Source> inputs) { }
