package org.primed.proof.internal.context;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.proof.NotApplicableException;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Index;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Meanings;
import org.primed.proof.internal.formula.Scope;
import org.primed.proof.internal.formula.Unfolder;
import org.primed.proof.internal.text.Printer;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Hypothesis;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** The premises and the goal at a place, found by reading the proof from its theorem down to there. */
public final class Context {
    private final Place place;
    private final Index index;
    private final List<Premise> premises = new ArrayList<>();
    private final Usage usage = new Usage();
    private final Meanings meanings;
    private @Nullable Formula goal;
    private String whyNoGoal = "";
    /** The nearest statement that is not a CASE or QED step, whose level limits those of CASE steps below it. */
    private Expr claim;
    private int firstOwnPremise;

    public Context(Specification specification, Place place) {
        this.place = place;
        this.index = new Index(specification);
        for (Unit unit : place.module().units()) {
            if (unit instanceof Unit.UseOrHide use && use.range().end() <= place.theorem().range().start()) {
                usage.note(use, premises);
            }
        }
        claim = place.theorem().statement();
        firstOwnPremise = premises.size();
        assume("", claim);
        for (int i = 0; i < place.path().size(); i++) {
            descend(place.siblings(i), place.path().get(i));
        }
        Range statement = place.statement();
        List<Symbol> own = new ArrayList<>();
        premises.subList(firstOwnPremise, premises.size()).forEach(premise -> own.addAll(premise.declared()));
        if (place.theorem().name() instanceof Name name) {
            own.addAll(index.symbols(List.of(name)));
        }
        // Asked inside the first token: at either end of the statement the bound names of a formula may be in scope.
        List<Symbol> outside = specification.symbolsAt(statement.source(), statement.start() + 1);
        meanings = new Meanings(new Scope(index, Lists.joined(own, outside), Map.of()));
    }

    public Specification specification() {
        return index.specification();
    }

    public Place place() {
        return place;
    }

    public Meanings meanings() {
        return meanings;
    }

    public Unfolder unfolder() {
        return new Unfolder(meanings, Set.of());
    }

    public List<Premise> premises() {
        return Collections.unmodifiableList(premises);
    }

    /** Whether the premise at an index is one of the step's own assumptions. */
    public boolean isOwn(int premise) {
        return premise >= firstOwnPremise;
    }

    public Usage usage() {
        return usage;
    }

    public Formula goal() throws NotApplicableException {
        if (goal == null) {
            throw new NotApplicableException(whyNoGoal);
        }
        return goal;
    }

    public boolean isTemporal() {
        Printer printer = new Printer(meanings, List.of());
        return Stream.of(Formula.of(claim), goal)
                .anyMatch(part -> part != null && printer.level(part) == Level.TEMPORAL);
    }

    static Expr unlabelled(Expr expr) {
        return expr instanceof Expr.Labeled labeled ? unlabelled(labeled.body()) : expr;
    }

    private void descend(List<Step> siblings, Step target) {
        Formula previousSide = null;
        for (Step step : siblings) {
            if (step == target) {
                firstOwnPremise = premises.size();
                enter(step, previousSide);
                return;
            }
            pass(step, previousSide);
            if (step.body() instanceof Step.Assert(_, _, Expr.Infix chain)) {
                previousSide = Formula.of(chain.operands().getLast());
            }
        }
    }

    /** Goes into the proof of a step. */
    private void enter(Step step, @Nullable Formula previousSide) {
        String name = nameOf(step);
        switch (step.body()) {
            case Step.Assert(_, boolean isSuffices, Expr statement) when isSuffices -> {
                claim = statement;
                premises.add(Premise.of(Premise.Kind.HYPOTHESIS, name, statement));
            }
            case Step.Assert(_, _, Expr statement) -> {
                claim = statement;
                assume(name, statement);
                goal = continued(statement, previousSide) instanceof Formula whole ? whole : goal;
            }
            case Step.Case(_, Expr condition) -> premises.add(Premise.of(Premise.Kind.HYPOTHESIS, name, condition));
            case Step.Qed _ -> { }
            case Step.Pick(Range range, List<Bound> bounds, Expr predicate) -> {
                claim = new Expr.Quantified(range, Expr.Quantifier.EXISTS, bounds, predicate);
                goal = Formula.of(claim);
            }
            case Step.Have _, Step.Take _, Step.Witness _ -> loseGoal(step);
            case Step.Body other -> {
                goal = null;
                whyNoGoal = "This " + Place.keyword(other) + " step has nothing to prove.";
            }
        }
    }

    /** Takes what an earlier step gives to those after it. */
    private void pass(Step step, @Nullable Formula previousSide) {
        String name = nameOf(step);
        switch (step.body()) {
            case Step.Assert(_, boolean isSuffices, Expr statement) when isSuffices -> assume(name, statement);
            case Step.Assert(_, _, Expr statement) -> premises.add(
                    continued(statement, previousSide) instanceof Formula whole
                            ? new Premise(Premise.Kind.CONSEQUENCE, name, statement.range(), List.of(), whole)
                            : Premise.of(Premise.Kind.CONSEQUENCE, name, statement));
            case Step.Case(Range range, _) -> premises.add(Premise.citable(name, range));
            case Step.Pick(_, List<Bound> bounds, Expr predicate) -> {
                declare(name, bounds);
                premises.add(Premise.of(Premise.Kind.HYPOTHESIS, name, predicate));
            }
            case Step.Have(_, Expr fact) -> {
                premises.add(Premise.of(Premise.Kind.HYPOTHESIS, name, fact));
                loseGoal(step);
            }
            case Step.Take(_, List<Bound> bounds) -> {
                declare(name, bounds);
                loseGoal(step);
            }
            case Step.Witness _ -> loseGoal(step);
            case Step.Define define -> usage.note(define);
            case Unit.UseOrHide use -> usage.note(use, premises);
            case Step.Qed _, Unit.Instance _ -> { }
        }
    }

    private void assume(String step, Expr statement) {
        if (!(unlabelled(statement) instanceof Expr.Sequent sequent)) {
            goal = Formula.of(statement);
            return;
        }
        for (Hypothesis hypothesis : sequent.hypotheses()) {
            premises.add(switch (hypothesis) {
                case Expr expr -> Premise.of(Premise.Kind.HYPOTHESIS, step, expr);
                case Hypothesis.New fresh -> Premise.declaring(Premise.Kind.NEW, step, fresh.range(),
                        index.symbols(List.of(fresh.declaration().name())), false, fresh.set());
            });
        }
        goal = Formula.of(sequent.goal());
    }

    private void declare(String step, List<Bound> bounds) {
        for (Bound bound : bounds) {
            premises.add(Premise.declaring(Premise.Kind.BOUND, step, bound.range(), index.symbols(bound.names()),
                    bound.isTuple(), bound.set()));
        }
    }

    private void loseGoal(Step step) {
        goal = null;
        whyNoGoal = "The goal is not known here, since the " + Place.keyword(step.body()) + " step on line "
                + step.range().line() + " changes it. State it with a SUFFICES step.";
    }

    /** The whole of a step such as {@code @ = b}. Null for any other. */
    private static @Nullable Formula continued(Expr statement, @Nullable Formula previousSide) {
        if (previousSide == null || !(statement instanceof Expr.Infix chain)
                || !(chain.operands().getFirst() instanceof Expr.At)) {
            return null;
        }
        return new Formula.Built(chain.operator(), chain.symbols().getFirst().range().text(),
                Lists.spliced(chain.operands().stream().map(Formula::of).toList(), 0, List.of(previousSide)));
    }

    private static String nameOf(Step step) {
        return Objects.requireNonNullElse(step.name(), "");
    }
}
