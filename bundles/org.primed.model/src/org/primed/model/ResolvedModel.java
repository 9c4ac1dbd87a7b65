package org.primed.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.syntax.Range;

/**
 * What to check, from a {@code .cfg} or a model file, with every name resolved and every constant given a value. Its
 * definitions take no parameters. The checker judges their levels and forms, since overrides can change them.
 */
public record ResolvedModel(
        Specification specification,
        List<Assignment> assignments,
        Behaviour behaviour,
        List<Definition> invariants,
        List<Definition> properties,
        List<Definition> constraints,
        List<Definition> actionConstraints,
        @Nullable Definition view,
        @Nullable Definition symmetry,
        @Nullable Definition alias,
        List<Definition> postconditions,
        List<Definition> possibilities,
        boolean checksDeadlock) {

    /** A model without {@code possibilities}: predicates that must each be true in some state or step. */
    public ResolvedModel(Specification specification, List<Assignment> assignments, Behaviour behaviour,
            List<Definition> invariants, List<Definition> properties, List<Definition> constraints,
            List<Definition> actionConstraints, @Nullable Definition view, @Nullable Definition symmetry,
            @Nullable Definition alias, List<Definition> postconditions, boolean checksDeadlock) {
        this(specification, assignments, behaviour, invariants, properties, constraints, actionConstraints, view,
                symmetry, alias, postconditions, List.of(), checksDeadlock);
    }

    public sealed interface Behaviour {
        /** Only the assumptions are checked. */
        record None() implements Behaviour { }

        record Formula(Definition formula) implements Behaviour { }

        record InitAndNext(Definition init, Definition next) implements Behaviour { }
    }

    /**
     * Gives a constant its meaning, or overrides a definition wherever it is used. In the order written, which fixes
     * the order of model values.
     */
    public sealed interface Assignment {
        Range range();

        Symbol target();

        /** {@code target = value}; with arguments, {@code target(arguments) = value}. */
        record ToValue(Range range, Symbol target, List<Literal> arguments, Literal value) implements Assignment { }

        /** {@code target <- replacement}. Their arities agree. */
        record ToDefinition(Range range, Symbol target, Definition replacement) implements Assignment { }
    }

    /** A value as a {@code .cfg} can write it. */
    public sealed interface Literal {
        record Int(int value) implements Literal { }

        record Bool(boolean value) implements Literal { }

        record Text(String value) implements Literal { }

        record ModelValue(String name) implements Literal { }

        record SetOf(List<Literal> elements) implements Literal { }
    }
}
