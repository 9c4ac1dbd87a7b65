package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.primed.checker.CheckOptions;
import org.primed.checker.internal.value.Val;

/**
 * Random behaviours. Each follows from the seed and its own number, and they are reported in the order of their
 * numbers, so the number of workers changes nothing but the speed.
 */
final class Simulation extends Strategy {
    static final long NO_MORE = Long.MAX_VALUE;
    private static final long NAP_MILLIS = 50;

    private final CheckOptions.Search.Simulation settings;
    /** The number of the behaviour that each worker is on. */
    private final long[] underWay;
    private long started;

    Simulation(Run run, CheckOptions.Search.Simulation settings) {
        super(run);
        this.settings = settings;
        underWay = new long[run.workers()];
        Arrays.fill(underWay, NO_MORE);
    }

    @Override
    boolean explore() {
        refuseRecovery("A simulation");
        var first = new Walker(run, 0, this);
        List<Val[]> initialStates = first.findInitialStates();
        if (initialStates.isEmpty()) {
            return true;
        }
        var threads = new ArrayList<Thread>();
        try {
            for (int i = 0; i < run.workers(); i++) {
                int number = i;
                threads.add(run.start("Primed worker " + number,
                        () -> (number == 0 ? first : new Walker(run, number, this)).walkFrom(initialStates)));
            }
        } catch (OutOfMemoryError noMoreThreads) {
            run.verdict().fail(noMoreThreads);
        }
        threads.forEach(run::join);
        return true;
    }

    @Override
    double observedCollisionChance() {
        return 0;
    }

    int maxDepth() {
        return settings.maxDepth();
    }

    /** Number 0 is for the initial states. */
    long seedOf(long behaviour) {
        return mix(mix(mix(run.seed()) + settings.aril()) + behaviour);
    }

    /** Ends a worker's behaviour, and returns the number of its next, or {@link #NO_MORE}. */
    synchronized long next(int worker) {
        underWay[worker] = started < settings.behaviours() && !run.isEnding() ? ++started : NO_MORE;
        notifyAll();
        return underWay[worker];
    }

    /** Waits until all behaviours before a worker's have ended. */
    synchronized void awaitTurn(int worker) {
        for (int other = 0; other < underWay.length; other++) {
            while (underWay[other] < underWay[worker] && !run.verdict().isHalted()) {
                try {
                    wait(NAP_MILLIS);
                } catch (InterruptedException e) {
                    run.cancel();
                }
            }
        }
        if (run.verdict().isHalted()) {
            throw new Halt();
        }
    }

    /** A bijection in which every bit of the input moves every bit of the result. */
    static long mix(long value) {
        long mixed = value + 0x9e37_79b9_7f4a_7c15L;
        mixed = (mixed ^ mixed >>> 30) * 0xbf58_476d_1ce4_e5b9L;
        mixed = (mixed ^ mixed >>> 27) * 0x94d0_49bb_1331_11ebL;
        return mixed ^ mixed >>> 31;
    }
}
