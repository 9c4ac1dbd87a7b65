package org.primed.ui.explore;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckOptions;
import org.primed.checker.State;
import org.primed.model.ResolvedModel;
import org.primed.syntax.Range;

/** A run as the exploring views need it. Compared by identity, and called on the UI thread. */
public interface ExploredRun {
    /** The model's name. */
    String name();

    /** Null for an earlier run whose model no longer resolves: its traces show, but nothing can be evaluated. */
    @Nullable ResolvedModel model();

    CheckOptions options();

    /** Null where the run recorded none. */
    @Nullable StateGraph graph();

    /** Each is an expression, or {@code name == expression}. */
    List<String> traceExpressions();

    void saveTraceExpressions(List<String> expressions);

    /** Checks the same model with this as its only initial state. */
    void startRunFrom(State state);

    /** Shows a range whose source is no file, if it is a field of the model, and says whether it did. */
    boolean revealInModel(Range range);
}
