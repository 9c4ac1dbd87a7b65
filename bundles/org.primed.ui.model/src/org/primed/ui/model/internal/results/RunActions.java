package org.primed.ui.model.internal.results;

import org.jspecify.annotations.Nullable;
import org.primed.checker.Violation;
import org.primed.syntax.Range;
import org.primed.ui.model.internal.run.Start;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.service.Run;

/** What a display of results asks of the workbench around it. */
public interface RunActions {
    void start(Target target, Start start);

    /** Makes this the run of the exploring views, at one of its violations or else the first. */
    void explore(Run run, @Nullable Violation chosen);

    void showGraph(Run run);

    void reveal(Target target, Range range);
}
