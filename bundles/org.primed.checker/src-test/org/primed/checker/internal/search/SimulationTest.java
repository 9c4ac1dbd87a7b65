package org.primed.checker.internal.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.Violation.Kind;

@Timeout(120)
class SimulationTest {
    @Test
    void theSeedAloneDecidesTheBehaviours() {
        List<List<Integer>> first = behaviours(simulation(Toy.grid(30), 50, 1).run().assertPasses());
        assertEquals(50, first.size());
        assertTrue(first.stream().allMatch(behaviour -> behaviour.size() == 20));
        assertEquals(first, behaviours(simulation(Toy.grid(30), 50, 4).run()));
        ToyRun otherSeed = simulation(Toy.grid(30), 50, 1);
        otherSeed.options.seed = 2L;
        assertNotEquals(first, behaviours(otherSeed.run()));
        ToyRun otherAril = simulation(Toy.grid(30), 50, 1);
        otherAril.options.search = new CheckOptions.Search.Simulation(50, 20, 1);
        assertNotEquals(first, behaviours(otherAril.run()));
    }

    @Test
    void anyNumberOfWorkersReportsTheSameViolation() {
        Toy toy = Toy.grid(30).invariant(x -> x != 9);
        assertEquals(behaviours(simulation(toy, Long.MAX_VALUE, 1).run().assertFails(Kind.INVARIANT, "Inv0")),
                behaviours(simulation(toy, Long.MAX_VALUE, 4).run().assertFails(Kind.INVARIANT, "Inv0")));
    }

    @Test
    void anActionWithManySuccessorsIsNoMoreLikely() {
        Toy toy = new Toy().action(x -> x == 0, x -> -1);
        toy.actions.add((x, next) -> IntStream.rangeClosed(1, x == 0 ? 100 : 0).forEach(next));
        long lone = behaviours(simulation(toy, 1000, 1).run()).stream().filter(states -> states.contains(-1)).count();
        assertTrue(lone > 430 && lone < 570, lone + " of 1000");
    }

    @Test
    void aBehaviourEndsAtAConstraintWithoutDeadlock() {
        Toy toy = Toy.counter(5);
        toy.checksDeadlock = true;
        assertEquals(6, simulation(toy, 1, 1).run().assertFails(Kind.DEADLOCK, "Deadlock").trace().size());
        toy.constraint = (x, next) -> next < 3;
        assertEquals(List.of(List.of(0, 1, 2)), behaviours(simulation(toy, 1, 1).run().assertPasses()));
    }

    @Test
    void livenessFailsOnALoopAndNotOnABehaviourCutShort() {
        Toy line = Toy.counter(100).fair(false);
        simulation(line.property(Toy.eventually(line.state(x -> x == 100))), 5, 2).run().assertPasses();
        Toy ring = new Toy().action(x -> true, x -> (x + 1) % 4).fair(false);
        ToyRun run = simulation(ring.property(Toy.eventually(ring.state(x -> x == 100))), 5, 2).run();
        assertEquals(List.of(0, 1, 2, 3), run.assertFails(Kind.TEMPORAL_PROPERTY, "Live0").trace());
    }

    @Test
    void anEndlessSimulationCanBeStopped() {
        ToyRun run = simulation(Toy.grid(30), Long.MAX_VALUE, 2);
        run.listener = event -> run.search.checkpointAndStop();
        assertFalse(run.run().outcome.complete());
        assertEquals(-1, run.outcome.statistics().distinct());
    }

    private static ToyRun simulation(Toy toy, long behaviours, int workers) {
        var run = new ToyRun(toy);
        run.options.search = new CheckOptions.Search.Simulation(behaviours, 20, 0);
        run.options.recordsBehaviours = true;
        run.options.workers = workers;
        return run;
    }

    private static List<List<Integer>> behaviours(ToyRun run) {
        return run.events(CheckEvent.BehaviourFound.class).stream().map(event -> ToyRun.states(event.trace())).toList();
    }
}
