package org.primed.pluscal.internal.rewrite;

import java.util.List;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Unit;

/** How much of the control state the translation needs. Without {@code pc}, each thread is a single action. */
public record Control(boolean usesPc, boolean canTerminate) {
    public static Control of(Algorithm algorithm) {
        boolean usesPc = !algorithm.procedures().isEmpty();
        boolean someThreadLoops = false;
        boolean jumpsToDone = false;
        for (Unit unit : algorithm.units()) {
            boolean loops = unit.body().size() == 2 && unit.body().getLast() instanceof Stmt.While loop
                    && loop.test().is("TRUE");
            someThreadLoops |= loops && !unit.isProcedure();
            List<Stmt.Label> labels = unit.labels();
            usesPc |= !loops || labels.size() > 1 || labels.getFirst().modifier() != Stmt.Modifier.NONE;
            for (Stmt statement : Stmt.flatten(unit.body())) {
                if (statement instanceof Stmt.Goto jump) {
                    usesPc = true;
                    jumpsToDone |= jump.label().equals(Steps.DONE);
                }
            }
        }
        return new Control(usesPc, jumpsToDone || !someThreadLoops);
    }
}
