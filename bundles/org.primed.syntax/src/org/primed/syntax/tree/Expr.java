package org.primed.syntax.tree;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/** An expression as written, with its operators associated. */
public sealed interface Expr extends Hypothesis {
    record Numeral(Range range, BigInteger value) implements Expr { }

    record Decimal(Range range, String digits) implements Expr { }

    /** A string, with its escapes decoded. */
    record Text(Range range, String value) implements Expr { }

    /**
     * A name with the arguments written after it, if any: {@code x}, {@code TRUE}, {@code Op(a, b)}, {@code +(1, 2)},
     * or a bare {@code +} that is passed as an operator.
     */
    record Apply(Range range, Name name, List<Expr> arguments) implements Expr { }

    /** Two selectors or more, joined by {@code !}. */
    record Qualified(Range range, List<Selector> selectors) implements Expr { }

    /** {@code <2>a}, which {@link Step#name()} names in the same way. */
    record StepReference(Range range, Name name) implements Expr { }

    /** The {@code @} of an EXCEPT clause or a proof step. */
    record At(Range range) implements Expr { }

    record Prefix(Range range, Operator operator, Name symbol, Expr operand) implements Expr { }

    /**
     * Two operands or more, with a symbol between each pair. A run of one associative operator is one node, so a long
     * chain makes no deep tree: {@code a - b - c} means {@code (a - b) - c}, and {@code A \X B \X C} is one product.
     */
    record Infix(Range range, Operator operator, List<Name> symbols, List<Expr> operands) implements Expr { }

    record Postfix(Range range, Operator operator, Expr operand, Name symbol) implements Expr { }

    /** A bulleted list of one item or more. */
    record Junction(Range range, boolean isConjunction, List<Item> items) implements Expr { }

    record Parenthesized(Range range, Expr inner) implements Expr { }

    record Labeled(Range range, Name label, List<Name> parameters, Expr body) implements Expr { }

    record Quantified(Range range, Quantifier quantifier, List<Bound> bounds, Expr body) implements Expr { }

    record Choose(Range range, Bound bound, Expr body) implements Expr { }

    record SetLiteral(Range range, List<Expr> elements) implements Expr { }

    /** {@code {x \in S : predicate}}. */
    record SetFilter(Range range, Bound bound, Expr predicate) implements Expr { }

    /** {@code {element : x \in S}}. */
    record SetMap(Range range, Expr element, List<Bound> bounds) implements Expr { }

    record Tuple(Range range, List<Expr> elements) implements Expr { }

    /** {@code [x \in S |-> body]}. */
    record Function(Range range, List<Bound> bounds, Expr body) implements Expr { }

    /** {@code [domain -> codomain]}. */
    record FunctionSet(Range range, Expr domain, Expr codomain) implements Expr { }

    /** {@code f[a, b]}. */
    record Index(Range range, Expr function, List<Expr> arguments) implements Expr { }

    /** {@code [a |-> 1]}, or with {@code isSet}, {@code [a : S]}. */
    record Fields(Range range, boolean isSet, List<Field> fields) implements Expr { }

    /** {@code target.field}. */
    record FieldAccess(Range range, Expr target, Name field) implements Expr { }

    record Except(Range range, Expr function, List<Update> updates) implements Expr { }

    record If(Range range, Expr condition, Expr then, Expr otherwise) implements Expr { }

    record Case(Range range, List<Arm> arms, @Nullable Expr other) implements Expr { }

    /** Each of the units is a {@link Unit.Definition} or a {@link Unit.Recursive}. */
    record Let(Range range, List<Unit> definitions, Expr body) implements Expr { }

    record Lambda(Range range, List<Name> parameters, Expr body) implements Expr { }

    /** {@code [A]_v}, or with {@code isAngle}, {@code <<A>>_v}. */
    record Subscripted(Range range, boolean isAngle, Expr action, Expr subscript) implements Expr { }

    /** {@code WF_v(A)}, or with {@code isStrong}, {@code SF_v(A)}. */
    record Fairness(Range range, boolean isStrong, Expr subscript, Expr action) implements Expr { }

    /**
     * ASSUME ... PROVE, or with {@code isBoxed}, []ASSUME ... []PROVE. It is only ever a theorem, a step's assertion or
     * a hypothesis, perhaps under a label.
     */
    record Sequent(Range range, boolean isBoxed, List<Hypothesis> hypotheses, Expr goal) implements Expr { }

    /** Stands where a syntax error was reported. */
    record Invalid(Range range) implements Expr { }

    enum Quantifier { FOR_ALL, EXISTS, TEMPORAL_FOR_ALL, TEMPORAL_EXISTS }

    /** An item of a bulleted list. Its range starts at the bullet. */
    record Item(Range range, Range bullet, Expr body) implements Node { }

    record Field(Range range, Name name, Expr value) implements Node { }

    /** {@code ![a].b = value}. */
    record Update(Range range, List<Key> path, Expr value) implements Node { }

    /** {@code .field}, or where the field is null, {@code [indices]}. */
    record Key(Range range, @Nullable Name field, List<Expr> indices) implements Node { }

    record Arm(Range range, Expr guard, Expr value) implements Node { }
}
