package org.primed.checker.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.Violation.Kind;

@Timeout(120)
class BreadthFirstSearchTest {
    private static final int[] WORKERS = {1, 2, 5};

    @Test
    void countsAreTheSameWithAnyNumberOfWorkers() {
        for (int workers : WORKERS) {
            ToyRun run = ToyRun.of(Toy.grid(400), options -> options.workers = workers).assertPasses();
            assertEquals(List.of(2L * 400 * 399 + 1, 160_000L, 0L, 799L), run.counts());
        }
    }

    @Test
    void oneWorkerExpandsStatesInTheOrderFound() {
        Toy toy = Toy.grid(3);
        var order = new ArrayList<Integer>();
        toy.onExpansion = (status, x) -> order.add(x);
        ToyRun.of(toy).assertPasses();
        assertEquals(List.of(0, 1, 3, 2, 4, 6, 5, 7, 8), order);
    }

    @Test
    void tracesAreShortestWithAnyNumberOfWorkers() {
        for (int workers : WORKERS) {
            Toy toy = Toy.grid(300).action(x -> x == 7, x -> 100 * 300).invariant(x -> x != 250 * 300 + 250);
            ToyRun run = ToyRun.of(toy, options -> options.workers = workers);
            assertEquals(8 + 1 + 150 + 250, run.assertFails(Kind.INVARIANT, "Inv0 is violated.").trace().size());
            assertFalse(run.outcome.complete());
            assertEquals(1, run.events(CheckEvent.Violated.class).size());
        }
    }

    @Test
    void batchingLeavesTheCountsAtAViolationExact() {
        Toy tree = new Toy().action(x -> true, x -> 2 * x + 1).action(x -> true, x -> 2 * x + 2);
        assertEquals(List.of(50_002L, 50_002L, 25_001L, 16L), ToyRun.of(tree.invariant(x -> x != 50_001)).counts());
    }

    @Test
    void aViolationInTheBatchComesBeforeALaterDeadlock() {
        Toy tree = new Toy().action(x -> x != 25_001, x -> 2 * x + 1).action(x -> x != 25_001, x -> 2 * x + 2);
        tree.checksDeadlock = true;
        ToyRun.of(tree.invariant(x -> x != 50_001)).assertFails(Kind.INVARIANT, "Inv0");
    }

    @Test
    void aSpecThatDependsOnOrderHasEachStateCheckedAtOnce() {
        int[] register = {0};
        Toy tree = new Toy().action(x -> x < 30_000, x -> register[0] = 2 * x + 1)
                .action(x -> x < 30_000, x -> register[0] = 2 * x + 2).invariant(x -> x == register[0]);
        tree.dependsOnOrder = true;
        ToyRun.of(tree).assertPasses();
    }

    @Test
    void aDeepNarrowGraphGivesItsWholeTrace() {
        Toy toy = Toy.counter(100_000);
        toy.checksDeadlock = true;
        ToyRun run = ToyRun.of(toy, options -> options.workers = 3).assertFails(Kind.DEADLOCK, "Deadlock");
        assertEquals(IntStream.rangeClosed(0, 100_000).boxed().toList(), run.trace());
    }

    @Test
    void aRejectedStateIsCheckedButIsNeitherRecordedNorADeadlock() {
        Toy toy = Toy.counter(100);
        toy.checksDeadlock = true;
        toy.constraint = (x, next) -> next < 3;
        assertEquals(List.of(4L, 3L, 0L, 3L), ToyRun.of(toy).assertPasses().counts());
        assertEquals(List.of(0, 1, 2, 3), ToyRun.of(toy.invariant(x -> x != 3)).trace());
    }

    @Test
    void anActionPropertyAppliesToAStepToASeenState() {
        Toy toy = new Toy().action(x -> true, x -> (x + 1) % 3);
        toy.actionProperty = (x, next) -> next > x;
        assertEquals(List.of(0, 1, 2, 0), ToyRun.of(toy).assertFails(Kind.ACTION_PROPERTY, "Step").trace());
    }

    @Test
    void anInitialPropertyAppliesToInitialStatesAlone() {
        Toy toy = Toy.counter(5);
        toy.initialProperty = x -> x == 0;
        ToyRun.of(toy).assertPasses();
        toy.initial = new int[] {0, 0, 4};
        assertEquals(List.of(4), ToyRun.of(toy).assertFails(Kind.INITIAL_PROPERTY, "by the initial state").trace());
    }

    @Test
    void noInitialStateIsAnEmptySearch() {
        Toy toy = Toy.counter(5);
        toy.initial = new int[0];
        assertEquals(List.of(0L, 0L, 0L, 0L), ToyRun.of(toy).assertPasses().counts());
    }

    @Test
    void continuingReportsEachViolationAndStillFails() {
        Toy toy = Toy.counter(5).invariant(x -> x % 2 == 0).invariant(x -> x != 3);
        ToyRun run = ToyRun.of(toy, options -> options.continuesAfterViolation = true);
        assertEquals(List.of("Inv0 2", "Inv0 4", "Inv1 4", "Inv0 6"), run.events(CheckEvent.Violated.class).stream()
                .map(event -> event.violation().subject() + " " + event.violation().trace().steps().size()).toList());
        assertEquals(12, run.outcome.exitStatus());
        assertEquals(6, run.outcome.statistics().distinct());
    }

    @Test
    void anEvaluationErrorShowsTheTraceToIt() {
        Toy inAction = Toy.counter(9).action(x -> x == 2 && fail(), x -> x);
        assertEquals(List.of(0, 1, 2), ToyRun.of(inAction).assertFails(Kind.EVALUATION, "failed").trace());
        Toy inInvariant = Toy.counter(9).invariant(x -> x < 2 || fail());
        ToyRun run = ToyRun.of(inInvariant, options -> options.continuesAfterViolation = true);
        assertEquals(List.of(0, 1, 2), run.assertFails(Kind.EVALUATION, "failed").trace());
        assertFalse(run.outcome.complete());
    }

    @Test
    void aTraceUnderAViewIsARealBehaviour() {
        Toy toy = new Toy().action(x -> true, x -> x + 101).action(x -> true, x -> x + 201).invariant(x -> x % 100 < 3);
        toy.view = x -> x % 100;
        toy.constraint = (x, next) -> x == null || next - x != 101;
        assertEquals(List.of(0, 201, 402, 503), ToyRun.of(toy).trace());
    }

    @Test
    void aTraceThatCannotBeReplayedIsCutAndSaysSo() {
        int[] calls = {0};
        Toy toy = new Toy().action(x -> x == 0, x -> ++calls[0]).action(x -> x == 1, x -> 50).invariant(x -> x != 50);
        ToyRun run = ToyRun.of(toy).assertFails(Kind.INVARIANT, "Inv0");
        assertEquals(List.of(1, 50), run.trace());
        assertTrue(run.warnings().getFirst().startsWith("The trace starts at depth 2"));
    }

    @Test
    void coverageCountsEachAction() {
        ToyRun run = ToyRun.of(Toy.grid(3).action(x -> false, x -> x),
                options -> options.coverage = CheckOptions.CoverageDetail.ACTIONS);
        assertEquals(List.of("Init 1 1", "A1 6 2", "A2 6 6", "A3 0 0"),
                run.events(CheckEvent.Coverage.class).getLast().actions().stream()
                        .map(count -> count.name() + " " + count.generated() + " " + count.distinct()).toList());
    }

    @Test
    void graphEventsNameOnlyStatesSentBefore() {
        ToyRun run = ToyRun.of(Toy.grid(60), options -> {
            options.workers = 4;
            options.recordsGraph = true;
        });
        var known = new HashSet<Long>();
        for (CheckEvent event : run.events()) {
            if (event instanceof CheckEvent.StateFound state) {
                assertEquals(known.isEmpty(), state.initial());
                assertTrue(known.add(state.id()));
            } else if (event instanceof CheckEvent.TransitionFound step) {
                assertTrue(known.contains(step.from()) && known.contains(step.to()));
            }
        }
        assertEquals(3600, known.size());
        assertEquals(2 * 60 * 59, run.events(CheckEvent.TransitionFound.class).size());
    }

    @Test
    void bothCollisionEstimatesFollowTheirDefinitions() {
        for (int side : new int[] {4, 200}) {
            long[] sorted = IntStream.range(0, side * side).mapToLong(Simulation::mix).sorted().toArray();
            long least = IntStream.range(1, sorted.length).mapToLong(i -> sorted[i] - sorted[i - 1])
                    .min().orElseThrow();
            ToyRun run = ToyRun.of(Toy.grid(side));
            assertEquals(1.0 / least, run.outcome.observedCollisionChance());
            assertEquals(Math.pow(side * (side - 1), 2) / Math.pow(2, 64), run.outcome.calculatedCollisionChance());
        }
    }

    @Test
    void theSpecSeesItsLevelAndPathAndMayExit() {
        Toy toy = Toy.counter(Integer.MAX_VALUE);
        toy.onExpansion = (status, x) -> {
            assertEquals(x + 1, status.level());
            assertEquals(IntStream.rangeClosed(0, x).boxed().toList(),
                    status.path().stream().map(Toy::valueOf).toList());
            if (x == 20) {
                status.requestExit();
            }
        };
        assertEquals(List.of(22L, 22L, 1L, 22L), ToyRun.of(toy).assertPasses().counts());
    }

    @Test
    void cancellingEndsAnEndlessSearchAsIncomplete() {
        Toy toy = new Toy();
        toy.actions.add((x, next) -> IntStream.iterate(0, i -> (i + 1) % 10).forEach(next));
        var run = new ToyRun(toy);
        run.options.workers = 2;
        run.listener = event -> {
            if (event instanceof CheckEvent.Progress) {
                run.search.cancel();
            }
        };
        assertFalse(run.run().outcome.complete());
        assertNull(run.violation());
    }

    @Test
    void runningOutOfMemoryIsAViolationAndAFaultIsThrown() {
        Toy toy = Toy.grid(50);
        toy.onExpansion = (status, x) -> {
            throw new OutOfMemoryError("Java heap space");
        };
        ToyRun.of(toy, options -> options.workers = 2).assertFails(Kind.OUT_OF_MEMORY, "ran out of memory");
        toy.onExpansion = (status, x) -> {
            throw new IllegalStateException();
        };
        assertThrows(IllegalStateException.class, () -> ToyRun.of(toy));
    }

    private static boolean fail() {
        throw new ToyProgram.Failure();
    }
}
