package org.primed.checker.internal.search;

import java.nio.file.Path;
import java.time.Duration;
import org.primed.checker.CheckEvent;
import org.primed.checker.Violation;
import org.primed.checker.internal.storage.Block;
import org.primed.checker.internal.storage.CheckpointException;
import org.primed.checker.internal.storage.CheckpointFile;
import org.primed.checker.internal.storage.Store;

/** When a breadth-first search saves a checkpoint, and on what terms it goes on from one. */
final class Checkpoints {
    private final Run run;
    private final Store store;
    private long lastNanos = System.nanoTime();
    private int recoveredLevel;

    Checkpoints(Run run, Store store) {
        this.run = run;
        this.store = store;
    }

    boolean isDue() {
        Duration interval = run.options().checkpointInterval;
        return interval.isPositive() && Duration.ofNanos(System.nanoTime() - lastNanos).compareTo(interval) >= 0;
    }

    /** The workers must be resting. */
    void save(int level) {
        file().save(new CheckpointHeader(ModelKeys.of(run), level, run.total(), run.verdict().firstViolation())
                .encode());
        lastNanos = System.nanoTime();
        run.send(new CheckEvent.CheckpointSaved(run.folder().location()));
    }

    /** Fills the store from the checkpoint that the options name, if any. Returns the level to go on with. */
    int recover() {
        Path folder = run.options().recoverFrom;
        if (folder == null) {
            return 0;
        }
        run.folder().adopt(folder);
        file().restore(bytes -> accept(CheckpointHeader.decode(bytes), folder));
        checkFingerprint(folder);
        run.send(new CheckEvent.Recovered(folder, run.statistics()));
        if (run.program().hasConstraints()) {
            run.noteConstraint();
        }
        lastNanos = System.nanoTime();
        return recoveredLevel;
    }

    private void accept(CheckpointHeader header, Path folder) {
        ModelKeys keys = ModelKeys.of(run);
        String conflict = keys.conflictWith(header.keys());
        if (conflict != null) {
            throw CheckpointException.mismatch(folder, conflict);
        }
        if (!keys.model().equals(header.keys().model())) {
            run.warn("The spec or the model has changed since the checkpoint. The " + header.tally().distinct
                    + " states found before it are not checked again, and those expanded keep their old successors"
                    + (keys.liveness().isEmpty() ? "" : " and the old truth of the temporal properties' predicates")
                    + ". If the change affects them, only a fresh run can show that there is no error.");
        }
        recoveredLevel = header.level();
        run.newTally().add(header.tally());
        Violation earlier = header.violation();
        if (earlier != null) {
            run.verdict().record(new Violation(earlier.kind(), earlier.subject(),
                    "Found before the checkpoint: " + earlier.message(), earlier.places(), earlier.trace()));
        }
    }

    /** A view can change through a definition that it uses. States seen before would then all look new. */
    private void checkFingerprint(Path folder) {
        Block sample = store.queue().peek();
        if (sample != null && !new Replayer(run, 0).hasFingerprint(store.queue().load(sample).row(0),
                store.links().fingerprint(sample.firstId()))) {
            throw CheckpointException.mismatch(folder, "its states have other fingerprints in this model, so the "
                    + "view or the symmetry has changed");
        }
    }

    private CheckpointFile file() {
        return new CheckpointFile(run.folder(), store, run.cancellation());
    }
}
