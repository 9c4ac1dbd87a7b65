package org.primed.language.internal.level;

import java.util.ArrayList;
import java.util.List;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.ResolvedInstance;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.language.internal.symbol.StepSymbol;
import org.primed.language.internal.symbol.Summary;
import org.primed.language.internal.symbol.Use;
import org.primed.language.term.Level;
import org.primed.language.term.Term;
import org.primed.syntax.Range;

/** Checks the levels of one module. What the resolver hands over waits until no recursive definition is open. */
public final class LevelChecker {
    private final Findings findings;
    private final List<Task> waiting = new ArrayList<>();
    private final Tally module = new Tally();
    private Level highest = Level.CONSTANT;

    private sealed interface Task {
        Range range();
    }

    private record Define(Range range, DefinedSymbol symbol) implements Task { }

    private record Instantiate(Range range, ResolvedInstance instance) implements Task { }

    private record Formula(Range range, Term term, boolean isAssumption) implements Task { }

    public LevelChecker(Findings findings) {
        this.findings = findings;
    }

    public void extend(ResolvedModule extended) {
        module.include(extended.summary(), Use.NONE);
        highest = Tally.higher(highest, extended.summary().level());
    }

    public void define(DefinedSymbol symbol) {
        waiting.add(new Define(symbol.range(), symbol));
    }

    public void instantiate(ResolvedInstance instance) {
        waiting.add(new Instantiate(instance.range(), instance));
    }

    public void fact(Term term) {
        waiting.add(new Formula(term.range(), term, false));
    }

    public void assume(Term term) {
        waiting.add(new Formula(term.range(), term, true));
    }

    /** Checks all that is waiting. */
    public void flush() {
        Pass pass;
        do {
            pass = new Pass();
            for (Task task : waiting) {
                try {
                    module.include(run(task, pass), Use.NONE);
                } catch (StackOverflowError _) {
                    // Only a chain of infix operators gets here: the parser bounds every other kind of nesting.
                    pass.report(Problem.TOO_COMPLEX, task.range(), "this formula chains too many operators");
                }
            }
        } while (!pass.isSettled());
        pass.reportTo(findings);
        waiting.clear();
    }

    /** Checks all that is waiting, and returns the summary of the module. */
    public Summary finish() {
        flush();
        return module.close(highest, List.of());
    }

    private Summary run(Task task, Pass pass) {
        if (task instanceof Define define) {
            return define(define.symbol(), pass);
        }
        if (task instanceof Instantiate instantiate) {
            return pass.instantiate(instantiate.instance());
        }
        Formula formula = (Formula) task;
        Summary summary = pass.summarise(formula.term());
        if (formula.isAssumption()) {
            module.include(summary, Use.atMost(Level.ACTION));
            if (summary.level() != Level.CONSTANT) {
                pass.report(Problem.ASSUMPTION_LEVEL, formula.range(),
                        "an assumption" + Words.tooHigh(summary.level(), Level.CONSTANT));
            }
        }
        return summary;
    }

    private Summary define(DefinedSymbol symbol, Pass pass) {
        Summary summary = pass.define(symbol);
        if (symbol instanceof StepSymbol step) {
            checkStep(step, pass);
        } else if (symbol instanceof DefinitionSymbol definition && !definition.isInLet()) {
            highest = Tally.higher(highest, summary.level());
        }
        return summary;
    }

    /** What holds in the first state alone cannot be assumed throughout a temporal proof. */
    private static void checkStep(StepSymbol step, Pass pass) {
        StepSymbol.Form form = step.form();
        boolean narrowsGoal = form == StepSymbol.Form.CASE || form == StepSymbol.Form.HAVE
                || form == StepSymbol.Form.TAKE || form == StepSymbol.Form.WITNESS;
        if (narrowsGoal && step.goal().level() == Level.TEMPORAL && step.level() != Level.CONSTANT) {
            pass.report(Problem.STEP_LEVEL, step.body().range(),
                    "the goal is temporal, so a " + form + " step" + Words.tooHigh(step.level(), Level.CONSTANT));
        }
        if (form == StepSymbol.Form.PICK && step.level() == Level.TEMPORAL
                && step.body() instanceof Term.Binding pick) {
            for (Term.Bounds bounds : pick.bounds()) {
                Term set = bounds.set();
                Level level = set == null ? Level.CONSTANT : pass.summarise(set).level();
                if (set != null && level == Level.STATE) {
                    pass.report(Problem.STEP_LEVEL, set.range(),
                            "the set of a temporal PICK" + Words.tooHigh(level, Level.CONSTANT));
                }
            }
        }
    }
}
