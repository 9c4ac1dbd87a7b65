package org.primed.checker.internal.search;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.storage.Cancellation;
import org.primed.checker.internal.storage.RunFolder;

/** What the threads of one search share. */
final class Run {
    private static final long STACK_BYTES = 512L << 20;
    /** How long a thread may go on evaluating after another has settled the verdict. */
    private static final long GRACE_MILLIS = 500;

    private final Program program;
    private final CheckOptions options;
    private final Consumer<CheckEvent> listener;
    private final Verdict verdict;
    private final RunFolder folder;
    private final Cancellation cancellation = new Cancellation();
    private final Cancellation livenessCancellation = new Cancellation();
    private final List<Tally> tallies = new CopyOnWriteArrayList<>();
    private final long startNanos = System.nanoTime();
    private volatile boolean exitRequested;
    private volatile boolean lastCheckpointRequested;
    private volatile boolean constraintNoted;

    Run(Program program, CheckOptions options, Consumer<CheckEvent> listener) {
        this.program = program;
        this.options = options;
        this.listener = listener;
        verdict = new Verdict(program, options.continuesAfterViolation, listener);
        folder = new RunFolder(options.storageFolder);
    }

    Program program() {
        return program;
    }

    CheckOptions options() {
        return options;
    }

    long seed() {
        return Objects.requireNonNull(options.seed);
    }

    int workers() {
        return Math.max(1, options.workers);
    }

    Verdict verdict() {
        return verdict;
    }

    RunFolder folder() {
        return folder;
    }

    Cancellation cancellation() {
        return cancellation;
    }

    /** Also requested when the user wants a last checkpoint, which must not wait for a liveness check. */
    Cancellation livenessCancellation() {
        return livenessCancellation;
    }

    void send(CheckEvent event) {
        listener.accept(event);
    }

    void warn(String message) {
        send(new CheckEvent.Warning(message, null));
    }

    /** Called when a constraint rejects a state or step. */
    void noteConstraint() {
        if (!constraintNoted) {
            warnOfConstraint();
        }
    }

    Tally newTally() {
        var tally = new Tally(program.actions().size());
        tallies.add(tally);
        return tally;
    }

    Tally total() {
        return sum(program.actions().size());
    }

    CheckEvent.Statistics statistics() {
        Tally total = sum(0);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
        if (options.search instanceof CheckOptions.Search.Simulation) {
            return new CheckEvent.Statistics(elapsed, total.depth, total.generated, -1, -1, total.behaviours);
        }
        return new CheckEvent.Statistics(elapsed, total.depth, total.generated, total.distinct,
                Math.max(0, total.distinct - total.expanded), 0);
    }

    void cancel() {
        verdict.halt();
        cancellation.request();
        livenessCancellation.request();
        program.interrupt();
    }

    void requestExit() {
        exitRequested = true;
    }

    boolean isExitRequested() {
        return exitRequested;
    }

    void requestLastCheckpoint() {
        lastCheckpointRequested = true;
        livenessCancellation.request();
    }

    boolean isLastCheckpointRequested() {
        return lastCheckpointRequested;
    }

    /** Whether no further state should be expanded, for any reason. */
    boolean isEnding() {
        return verdict.isHalted() || exitRequested || lastCheckpointRequested;
    }

    /** Starts a thread with a stack deep enough for a machine. Whatever it throws ends the search. */
    Thread start(String name, Runnable task) {
        var thread = new Thread(null, null, name, STACK_BYTES) {
            @Override
            public void run() {
                try {
                    task.run();
                } catch (RuntimeException | Error e) {
                    verdict.fail(e);
                }
            }
        };
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Waits for a thread, and cuts its evaluation short if that can no longer matter. */
    void join(Thread thread) {
        boolean overdue = false;
        while (!join(thread, GRACE_MILLIS)) {
            if (overdue) {
                cancel();
            }
            overdue = verdict.isSettled();
        }
    }

    /** Returns whether the thread has ended. An interrupt is taken as a request to cancel. */
    boolean join(Thread thread, long millis) {
        try {
            thread.join(millis);
        } catch (InterruptedException e) {
            cancel();
        }
        return !thread.isAlive();
    }

    private Tally sum(int actions) {
        var total = new Tally(actions);
        for (Tally tally : tallies) {
            total.add(tally);
        }
        return total;
    }

    private synchronized void warnOfConstraint() {
        if (!constraintNoted && program.liveness() != null) {
            warn("A constraint cuts behaviours short, so a temporal property may hold vacuously: a behaviour that "
                    + "leaves the constraint is not checked, and one that stops at its edge is usually not fair.");
        }
        constraintNoted = true;
    }
}
