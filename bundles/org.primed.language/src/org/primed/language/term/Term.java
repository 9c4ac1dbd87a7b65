package org.primed.language.term;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/**
 * An expression with its names resolved and its operators associated. Parentheses and labels leave no node, and a
 * subexpression name is replaced by what it selects.
 */
public sealed interface Term {
    Range range();

    record Numeral(Range range, BigInteger value) implements Term { }

    record Decimal(Range range, String digits) implements Term { }

    /** A string, with its escapes decoded. */
    record Text(Range range, String value) implements Term { }

    /** A symbol with as many arguments as its arity, which may be none. */
    record Apply(Range range, Symbol symbol, List<Term> arguments) implements Term { }

    /** A symbol of arity above zero, passed as an operator. A built-in operator is passed as a {@link Lambda}. */
    record OperatorName(Range range, Symbol symbol) implements Term { }

    /** Only ever an argument, or the replacement in a substitution. */
    record Lambda(Range range, List<Symbol.Parameter> parameters, Term body) implements Term { }

    record Primitive(Range range, Builtin operator, List<Term> operands) implements Term { }

    record Binding(Range range, Binder binder, List<Bounds> bounds, Term body) implements Term { }

    /** {@code definitions} includes those that an INSTANCE inside the LET imports. */
    record Let(Range range, List<Symbol.Definition> definitions, Term body) implements Term { }

    /** {@code [a |-> 1]}, or with {@code isSet}, {@code [a : S]}. */
    record Fields(Range range, boolean isSet, List<Field> fields) implements Term { }

    record Except(Range range, Term function, List<Update> updates) implements Term { }

    record Case(Range range, List<Arm> arms, @Nullable Term other) implements Term { }

    /** {@code body} with an instance's substitutions applied, also inside the definitions that it uses. */
    record Instantiated(Range range, Instance instance, Term body) implements Term { }

    /** ASSUME ... PROVE, with the symbols that its NEW clauses declare. */
    record Sequent(Range range, List<Symbol> declared, List<Term> assumptions, Term goal) implements Term { }

    /** Stands where an error was reported. */
    record Invalid(Range range) implements Term { }

    /** FILTER is {@code {x \in S : p}} and MAP is {@code {e : x \in S}}. */
    enum Binder { FOR_ALL, EXISTS, CHOOSE, FILTER, MAP, FUNCTION, TEMPORAL_FOR_ALL, TEMPORAL_EXISTS }

    /** {@code x, y \in S}, or with {@code isTuple}, {@code <<x, y>> \in S}. The set is null when unbounded. */
    record Bounds(List<Symbol.Bound> names, boolean isTuple, @Nullable Term set) { }

    record Field(String name, Term value) { }

    /** {@code ![a].b = value}. The path has one term for each selector, and {@code at} is the value's {@code @}. */
    record Update(List<Term> path, Symbol.Bound at, Term value) { }

    record Arm(Term guard, Term value) { }
}
