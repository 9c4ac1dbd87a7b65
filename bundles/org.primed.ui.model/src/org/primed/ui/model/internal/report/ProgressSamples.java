package org.primed.ui.model.internal.report;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent.Statistics;

/** A bounded record of a run's progress: the longer the run, the wider the gaps. The latest sample is always kept. */
final class ProgressSamples {
    static final int LIMIT = 240;

    private final List<Statistics> kept = new ArrayList<>();
    private Duration gap = Duration.ofMillis(200);
    private @Nullable Statistics latest;

    void add(Statistics sample) {
        if (latest != null && isDue(latest)) {
            kept.add(latest);
        }
        latest = sample;
        if (kept.size() == LIMIT) {
            for (int i = 1; i <= LIMIT / 2; i++) {
                kept.remove(i);
            }
            gap = gap.multipliedBy(2);
        }
    }

    List<Statistics> samples() {
        var all = new ArrayList<>(kept);
        if (latest != null) {
            all.add(latest);
        }
        return List.copyOf(all);
    }

    private boolean isDue(Statistics sample) {
        return kept.isEmpty() || sample.elapsed().minus(kept.getLast().elapsed()).compareTo(gap) >= 0;
    }
}
