package org.primed.pluscal.internal.rewrite;

import java.util.ArrayList;
import java.util.List;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Unit;
import org.primed.syntax.Range;

/** Cuts a labelled body into atomic steps. A step has no label or loop inside, and every path ends in a jump. */
public final class Steps {
    public static final String DONE = "Done";
    public static final String ERROR = "Error";

    public record Step(Stmt.Label label, List<Stmt> body) {
    }

    private Steps() {
    }

    /** The order is that of the disjuncts of Next, so it decides which error a search meets first. */
    public static List<Step> of(Unit unit) {
        List<Step> steps = new ArrayList<>();
        addLabelled(unit.body(), unit.isProcedure() ? ERROR : DONE, steps);
        return steps;
    }

    /** Whether some path through the statement ends the step. */
    static boolean transfersControl(Stmt statement) {
        return statement instanceof Stmt.Label || statement instanceof Stmt.Goto || statement instanceof Stmt.Call
                || statement instanceof Stmt.Return
                || statement.blocks().stream().anyMatch(block -> block.stream().anyMatch(Steps::transfersControl));
    }

    /** Adds the steps from the block's first label on. */
    private static void addLabelled(List<Stmt> block, String exit, List<Step> steps) {
        for (int i = 0; i < block.size(); i++) {
            if (block.get(i) instanceof Stmt.Label label) {
                steps.add(new Step(label, step(block, i + 1, exit, label.range())));
                addNested(block, i + 1, exit, steps);
            }
        }
    }

    /** Adds the steps inside the statements from {@code from} up to the next label. */
    private static void addNested(List<Stmt> block, int from, String exit, List<Step> steps) {
        for (int i = from; i < block.size() && !(block.get(i) instanceof Stmt.Label); i++) {
            Stmt statement = block.get(i);
            String next = labelAt(block, statement instanceof Stmt.While ? i - 1 : i + 1, exit);
            if (statement instanceof Stmt.Either either) {
                for (List<Stmt> branch : either.branches()) {
                    addNested(branch, 0, next, steps);
                    addLabelled(branch, next, steps);
                }
            } else {
                statement.blocks().forEach(inner -> addLabelled(inner, next, steps));
                statement.blocks().forEach(inner -> addNested(inner, 0, next, steps));
            }
        }
    }

    private static String labelAt(List<Stmt> block, int index, String exit) {
        return index < block.size() && block.get(index) instanceof Stmt.Label label ? label.name() : exit;
    }

    private static List<Stmt> step(List<Stmt> block, int from, String exit, Range origin) {
        List<Stmt> step = new ArrayList<>();
        int i = from;
        for (; i < block.size() && !(block.get(i) instanceof Stmt.Label); i++) {
            Stmt statement = block.get(i);
            if (statement instanceof Stmt.While loop) {
                List<Stmt> pass = step(loop.body(), 0, labelAt(block, i - 1, exit), origin);
                return loop.test().is("TRUE") || loop.test().is("(", "TRUE", ")") ? pass
                        : List.of(new Stmt.If(loop.test(), pass, step(block, i + 1, exit, origin), loop.range()));
            }
            if (transfersControl(statement)) {
                String next = labelAt(block, i + 1, exit);
                step.add(statement instanceof Stmt.Call call && call.sequel() == null
                        ? new Stmt.Call(call.procedure(), call.arguments(), new Stmt.Goto(next, origin), call.range())
                        : statement.mapBlocks(inner -> step(inner, 0, next, origin)));
                return step;
            }
            step.add(statement);
        }
        step.add(new Stmt.Goto(labelAt(block, i, exit), origin));
        return step;
    }
}
