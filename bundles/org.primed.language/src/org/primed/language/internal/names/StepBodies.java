package org.primed.language.internal.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.symbol.StepSymbol;
import org.primed.language.term.Builtin;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/**
 * Resolves what a step says, as a term with the operands that subexpression names expect: SUFFICES, CASE and HAVE each
 * have one, and PICK and TAKE are like quantifiers.
 */
final class StepBodies {
    private final Context context;

    StepBodies(Context context) {
        this.context = context;
    }

    static StepSymbol.Form formOf(Step.Body body) {
        return switch (body) {
            case Step.Assert assertion -> assertion.isSuffices() ? StepSymbol.Form.SUFFICES : StepSymbol.Form.ASSERTION;
            case Step.Case _ -> StepSymbol.Form.CASE;
            case Step.Pick _ -> StepSymbol.Form.PICK;
            case Step.Have _ -> StepSymbol.Form.HAVE;
            case Step.Take _ -> StepSymbol.Form.TAKE;
            case Step.Witness _ -> StepSymbol.Form.WITNESS;
            case Step.Define _ -> StepSymbol.Form.DEFINE;
            case Step.Qed _ -> StepSymbol.Form.QED;
            case Unit.Instance _ -> StepSymbol.Form.INSTANCE;
            case Unit.UseOrHide use -> use.isHide() ? StepSymbol.Form.HIDE : StepSymbol.Form.USE;
        };
    }

    void define(StepSymbol symbol, Step.Body body, @Nullable Term previousSide) {
        context.labels.open();
        Term term = resolve(body, previousSide);
        symbol.define(term, context.labels.close());
    }

    private Term resolve(Step.Body body, @Nullable Term previousSide) {
        Range range = body.range();
        return switch (body) {
            case Step.Assert step -> step.isSuffices() ? keyworded(range, step.statement())
                    : assertion(step.statement(), previousSide);
            case Step.Case step -> keyworded(range, step.condition());
            case Step.Have step -> keyworded(range, step.fact());
            case Step.Pick step -> context.binders.bind(range, Term.Binder.EXISTS, step.bounds(), step.predicate());
            case Step.Take step -> context.binders.bind(range, Term.Binder.FOR_ALL, step.bounds(),
                    new Expr.Apply(range, new Name(range, "TRUE"), List.of()));
            case Step.Witness step -> new Term.Primitive(range, Builtin.TUPLE,
                    context.expressions.resolveAll(step.witnesses()));
            case Step.Qed _ -> Builtins.truth(range);
            case Step.Define step -> {
                Block block = new Block(Block.Place.PROOF, step.definitions());
                for (Unit unit : step.definitions()) {
                    context.definitions.resolve(unit, block);
                }
                yield Builtins.truth(range);
            }
            case Unit.Instance step -> {
                context.instances.unnamed(step, new Block(Block.Place.PROOF, List.of()));
                yield Builtins.truth(range);
            }
            case Unit.UseOrHide step -> {
                context.proofs.cite(step.citation(), step.isHide());
                yield Builtins.truth(range);
            }
        };
    }

    private Term assertion(Expr statement, @Nullable Term previousSide) {
        if (previousSide != null && statement instanceof Expr.Infix chain
                && chain.operands().getFirst() instanceof Expr.At) {
            return context.expressions.infix(chain, previousSide);
        }
        return context.expressions.resolve(statement);
    }

    private Term keyworded(Range range, Expr operand) {
        return new Term.Primitive(range, Builtin.AND, List.of(context.expressions.resolve(operand)));
    }
}
