package org.primed.checker.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.primed.checker.internal.machine.Machine;
import org.primed.checker.internal.value.Val;

/** The successors of one state by action, for a simulation to draw from. Its rows are reused for the next state. */
final class Choices implements Machine.Sink {
    private final Verdict verdict;
    private final List<List<Val[]>> byAction = new ArrayList<>();
    /** The actions that have successors; those that have not been drawn come first. */
    private final int[] actions;
    private final List<Val[]> rows = new ArrayList<>();
    private int usedRows;
    private int enabled;
    private int undrawn;

    Choices(int actionCount, Verdict verdict) {
        this.verdict = verdict;
        actions = new int[actionCount];
        for (int action = 0; action < actionCount; action++) {
            byAction.add(new ArrayList<>());
        }
    }

    void clear() {
        for (int i = 0; i < enabled; i++) {
            byAction.get(actions[i]).clear();
        }
        usedRows = 0;
        enabled = 0;
        undrawn = 0;
    }

    @Override
    public void accept(Val[] state, int action) {
        if (verdict.isHalted()) {
            throw new Halt();
        }
        if (usedRows == rows.size()) {
            rows.add(new Val[state.length]);
        }
        Val[] row = rows.get(usedRows++);
        System.arraycopy(state, 0, row, 0, state.length);
        if (byAction.get(action).isEmpty()) {
            actions[enabled++] = action;
            undrawn = enabled;
        }
        byAction.get(action).add(row);
    }

    boolean isExhausted() {
        return undrawn == 0;
    }

    /** One of the actions that have successors and have not been drawn, each with the same chance. */
    int drawAction(SplittableRandom random) {
        int at = random.nextInt(undrawn--);
        int action = actions[at];
        actions[at] = actions[undrawn];
        actions[undrawn] = action;
        return action;
    }

    List<Val[]> successors(int action) {
        return byAction.get(action);
    }
}
