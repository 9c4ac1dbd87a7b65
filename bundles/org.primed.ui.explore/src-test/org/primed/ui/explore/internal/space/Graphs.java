package org.primed.ui.explore.internal.space;

import static org.primed.ui.explore.internal.Samples.state;

import java.util.stream.IntStream;
import org.primed.checker.CheckEvent.StateFound;
import org.primed.checker.CheckEvent.TransitionFound;
import org.primed.checker.Trace;
import org.primed.ui.explore.StateGraph;
import org.primed.ui.explore.internal.Samples;

/** Recorded graphs to test with. */
final class Graphs {
    private Graphs() {
    }

    /** The states n = 0, 1, ..., with Next to the following one and Reset(n) back to the first. */
    static StateGraph counter(int size) {
        var graph = new StateGraph();
        for (int n = 0; n < size; n++) {
            graph.accept(new StateFound(-n, state("n", n), n == 0));
            if (n > 0) {
                graph.accept(new TransitionFound(1 - n, -n, "Next"));
                graph.accept(new TransitionFound(-n, 0, "Reset(" + n + ")"));
            }
        }
        return graph;
    }

    static Trace upTo(int last, Trace.Ending ending) {
        return Samples.trace(ending, IntStream.rangeClosed(0, last).mapToObj(n -> state("n", n)).toList());
    }
}
