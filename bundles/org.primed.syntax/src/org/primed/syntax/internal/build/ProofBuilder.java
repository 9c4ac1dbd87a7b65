package org.primed.syntax.internal.build;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.internal.parser.RawNode;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Hypothesis;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;

/** Builds sequents, proofs and steps. */
final class ProofBuilder implements Raw.StepBody.Visitor<Step.Body> {
    private final TreeBuilder tree;

    ProofBuilder(TreeBuilder tree) {
        this.tree = tree;
    }

    Expr statement(Raw.@Nullable Statement raw, RawNode parent) {
        if (raw instanceof Raw.Sequent sequent) {
            return sequent(sequent);
        }
        if (!(raw instanceof Raw.Expression expression)) {
            return tree.missing(parent);
        }
        return expression.operators.isEmpty() && BoundBuilder.alone(expression.operands.getFirst())
                instanceof Raw.Labeled labeled ? tree.primaries.labeled(labeled) : tree.expression(expression);
    }

    @Nullable Proof proof(Raw.@Nullable Proof raw) {
        if (raw == null) {
            return null;
        }
        Range range = tree.range(raw);
        if (raw.word != null) {
            return raw.word.terminal == Terminal.OBVIOUS ? new Proof.Obvious(range) : new Proof.Omitted(range);
        }
        if (raw.citation != null) {
            return new Proof.By(range, citation(raw.citation));
        }
        List<Step> steps = new ArrayList<>();
        for (Raw.Step step : raw.steps == null ? List.<Raw.Step>of() : raw.steps.steps) {
            if (step.number != null) {
                steps.add(step(step, step.number));
            }
        }
        return steps.isEmpty() ? null : new Proof.Steps(range, List.copyOf(steps));
    }

    Proof.Citation citation(Raw.@Nullable Citation raw) {
        List<Raw.Cited> facts = raw == null ? List.of() : raw.facts;
        List<Raw.Cited> definitions = raw == null ? List.of() : raw.definitions;
        return new Proof.Citation(raw != null && raw.isOnly, expressions(facts), modules(facts),
                expressions(definitions), modules(definitions));
    }

    @Override
    public Step.Body visit(Raw.Assert raw) {
        return new Step.Assert(tree.range(raw), raw.isSuffices, statement(raw.statement, raw));
    }

    @Override
    public Step.Body visit(Raw.CaseStep raw) {
        return new Step.Case(tree.range(raw), tree.expression(raw.condition, raw));
    }

    @Override
    public Step.Body visit(Raw.Pick raw) {
        return new Step.Pick(tree.range(raw), tree.bounds.all(raw.bounds, true), tree.expression(raw.predicate, raw));
    }

    @Override
    public Step.Body visit(Raw.Have raw) {
        return new Step.Have(tree.range(raw), tree.expression(raw.fact, raw));
    }

    @Override
    public Step.Body visit(Raw.Take raw) {
        return new Step.Take(tree.range(raw), tree.bounds.all(raw.bounds, true));
    }

    @Override
    public Step.Body visit(Raw.Witness raw) {
        return new Step.Witness(tree.range(raw), tree.expressions(raw.witnesses));
    }

    @Override
    public Step.Body visit(Raw.Define raw) {
        return new Step.Define(tree.range(raw), tree.units.all(raw.definitions));
    }

    @Override
    public Step.Body visit(Raw.Qed raw) {
        return new Step.Qed(tree.range(raw));
    }

    @Override
    public Step.Body visit(Raw.Instance raw) {
        Step.Body instance = tree.units.instance(raw);
        return instance != null ? instance : invalidBody(tree.range(raw));
    }

    @Override
    public Step.Body visit(Raw.UseOrHide raw) {
        return tree.units.useOrHide(raw);
    }

    private Step step(Raw.Step raw, Lexeme number) {
        if (raw.proof != null
                && (raw.body instanceof Raw.Define || raw.body instanceof Raw.UseOrHide
                        || raw.body instanceof Raw.Instance)) {
            tree.error(Problems.Kind.PROOF_STRUCTURE, number, "Step " + tree.quote(number)
                    + " asserts nothing, so it cannot have a proof");
        }
        Name name = new Name(tree.range(number.start, number.start + number.text.length()), number.text);
        Step.Body body = raw.body == null ? invalidBody(tree.range(number.end, number.end)) : raw.body.accept(this);
        return new Step(tree.range(raw), name, number.level, number.text.substring(number.text.indexOf('>') + 1), body,
                proof(raw.proof));
    }

    private static Step.Body invalidBody(Range range) {
        return new Step.Assert(range, false, new Expr.Invalid(range));
    }

    private Expr sequent(Raw.Sequent raw) {
        if (raw.prove != null && raw.isBoxed != (raw.prove.terminal == Terminal.BOX_PROVE)) {
            tree.error(Problems.Kind.SYNTAX, raw.prove, "`[]ASSUME` goes with `[]PROVE`, and `ASSUME` with `PROVE`");
        }
        List<Hypothesis> hypotheses = new ArrayList<>();
        for (Raw.Hypothesis hypothesis : raw.hypotheses) {
            hypotheses.add(hypothesis instanceof Raw.New fresh ? declared(fresh)
                    : statement((Raw.Statement) hypothesis, raw));
        }
        return new Expr.Sequent(tree.range(raw), raw.isBoxed, List.copyOf(hypotheses), tree.expression(raw.goal, raw));
    }

    private Hypothesis declared(Raw.New raw) {
        Declaration declaration = raw.declaration == null ? null : tree.units.declaration(raw.declaration);
        if (declaration == null) {
            return new Expr.Invalid(tree.range(raw));
        }
        Hypothesis.Kind kind = switch (raw.kind == null ? Terminal.CONSTANT : raw.kind.terminal) {
            case VARIABLE -> Hypothesis.Kind.VARIABLE;
            case STATE -> Hypothesis.Kind.STATE;
            case ACTION -> Hypothesis.Kind.ACTION;
            case TEMPORAL -> Hypothesis.Kind.TEMPORAL;
            default -> Hypothesis.Kind.CONSTANT;
        };
        if (raw.set != null && (kind != Hypothesis.Kind.CONSTANT || declaration.arity() > 0)) {
            tree.error(raw, "Only a constant without arguments can be declared with `\\in`");
        } else if (kind == Hypothesis.Kind.VARIABLE && declaration.arity() > 0) {
            tree.error(raw, "A variable takes no arguments");
        }
        return new Hypothesis.New(tree.range(raw), kind, declaration,
                raw.set == null ? null : tree.expression(raw.set));
    }

    private List<Expr> expressions(List<Raw.Cited> cited) {
        List<Raw.Expression> expressions = new ArrayList<>();
        for (Raw.Cited one : cited) {
            if (one.expression != null) {
                expressions.add(one.expression);
            }
        }
        return tree.expressions(expressions);
    }

    private List<Name> modules(List<Raw.Cited> cited) {
        List<Lexeme> modules = new ArrayList<>();
        for (Raw.Cited one : cited) {
            if (one.module != null) {
                modules.add(one.module);
            }
        }
        return tree.names(modules);
    }
}
