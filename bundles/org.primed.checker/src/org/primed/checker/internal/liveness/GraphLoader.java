package org.primed.checker.internal.liveness;

import org.primed.checker.internal.storage.Cancellation;
import org.primed.checker.internal.storage.FingerprintIndex;
import org.primed.checker.internal.storage.LongLog;
import org.primed.checker.internal.storage.Store;
import org.primed.checker.internal.storage.TraceLinks;
import org.primed.checker.internal.storage.Workspace;

/** Reads what {@link GraphRecorder}s wrote, turning fingerprints into state numbers and labels into letters. */
final class GraphLoader {
    private final LabelLayout layout;
    private final Letters letters;
    private final Cancellation cancellation;
    private final long[] label;

    GraphLoader(LabelLayout layout, Letters letters, Cancellation cancellation) {
        this.layout = layout;
        this.letters = letters;
        this.cancellation = cancellation;
        label = new long[layout.words()];
    }

    BehaviourGraph load(Store store, Workspace workspace, int threads) {
        int states = GraphTooLargeException.check(store.links().size());
        try (Workspace scratch = workspace.nested()) {
            var numbers = new FingerprintIndex(scratch, states, cancellation);
            int initialStates = 0;
            LongLog.Reader links = store.links().reader(cancellation);
            for (int state = 0; state < states; state++) {
                numbers.put(links.next(), state);
                initialStates += links.next() == TraceLinks.NO_PARENT ? 1 : 0;
            }
            long expanded = states - store.queue().size();
            long edges = (store.graph().size() - expanded * (1 + layout.stateWords())) / (1 + layout.stepWords());
            var graph = new BehaviourGraph(workspace, states, initialStates, GraphTooLargeException.check(edges));
            var resolver = new EdgeResolver(graph, numbers, edges, threads);
            for (LongLog.Reader records = store.graph().reader(cancellation); records.hasNext();) {
                readRecord(records, resolver, graph);
            }
            resolver.flush();
            return graph;
        }
    }

    private void readRecord(LongLog.Reader records, EdgeResolver resolver, BehaviourGraph graph) {
        int state = (int) records.next();
        long steps = records.next();
        graph.open(state, readLetter(records, 0));
        for (; steps > 0; steps--) {
            resolver.addEdge(records.next(), readLetter(records, layout.stateWords()));
        }
    }

    /** The words before {@code from} stay as they were. */
    private int readLetter(LongLog.Reader records, int from) {
        for (int word = from; word < label.length; word++) {
            label[word] = records.next();
        }
        return letters.numberOf(label);
    }
}
