package org.primed.checker.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.Outcome;
import org.primed.checker.Trace;
import org.primed.checker.Value;
import org.primed.checker.Violation;

/** One search of a {@link Toy}, with what it reported. */
final class ToyRun {
    final CheckOptions options = new CheckOptions();
    Consumer<CheckEvent> listener = event -> { };
    Search search;
    Outcome outcome;
    private final Toy toy;
    private final List<CheckEvent> events = new ArrayList<>();

    ToyRun(Toy toy) {
        this.toy = toy;
        options.workers = 1;
        options.seed = 1L;
    }

    static ToyRun of(Toy toy) {
        return new ToyRun(toy).run();
    }

    static ToyRun of(Toy toy, Consumer<CheckOptions> settings) {
        var run = new ToyRun(toy);
        settings.accept(run.options);
        return run.run();
    }

    ToyRun run() {
        search = new Search(new ToyProgram(toy), options, event -> {
            synchronized (events) {
                events.add(event);
                listener.accept(event);
            }
        });
        outcome = search.run();
        return this;
    }

    List<CheckEvent> events() {
        return events;
    }

    <T> List<T> events(Class<T> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<String> warnings() {
        return events(CheckEvent.Warning.class).stream().map(CheckEvent.Warning::message).toList();
    }

    Violation violation() {
        return outcome.firstViolation();
    }

    List<Integer> trace() {
        return states(violation().trace());
    }

    /** Generated, distinct, queued and depth. */
    List<Long> counts() {
        CheckEvent.Statistics totals = outcome.statistics();
        return List.of(totals.generated(), totals.distinct(), totals.queued(), (long) totals.depth());
    }

    ToyRun assertPasses() {
        assertNull(violation());
        assertTrue(outcome.complete());
        return this;
    }

    ToyRun assertFails(Violation.Kind kind, String messagePart) {
        assertEquals(kind, violation() == null ? null : violation().kind(), String.valueOf(violation()));
        assertTrue(violation().message().contains(messagePart), violation().message());
        return this;
    }

    /** Where there are several variables, each is a decimal digit. */
    static List<Integer> states(Trace trace) {
        return trace.steps().stream().map(step -> step.state().values().stream()
                .mapToInt(value -> ((Value.Int) value).value()).reduce(0, (high, low) -> 10 * high + low)).toList();
    }
}
