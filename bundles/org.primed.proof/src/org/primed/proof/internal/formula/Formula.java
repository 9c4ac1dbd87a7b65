package org.primed.proof.internal.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** An expression that can be written anywhere: a piece of the user's text with what its names mean, or a new one. */
public sealed interface Formula {
    record Written(Expr expr, Env env) implements Formula { }

    /** A name that this bundle has chosen, for a NEW declaration or a bound name. */
    record Word(String name) implements Formula { }

    /** An operator that has such a name, with its arguments. */
    record Applied(String name, List<Formula> arguments) implements Formula { }

    /** A symbol, as {@code env} understands it. It has no arguments where it is passed as an operator. */
    record Call(Symbol symbol, @Nullable String spelling, List<Formula> arguments, Env env) implements Formula { }

    /** An operator with its operands. Without a spelling it takes the one that suits the module. */
    record Built(Operator operator, @Nullable String spelling, List<Formula> operands) implements Formula { }

    record Tuple(List<Formula> elements) implements Formula { }

    /** A symbol that is in scope at the place of writing. The arguments of any instances come first. */
    record Named(Symbol symbol, List<Formula> arguments) implements Formula { }

    /** A definition that is not in scope at the place of writing, so that a LET must repeat it. */
    record Repeated(Symbol.Definition definition, Env home, List<Formula> arguments) implements Formula { }

    /** A piece of the text at the proof itself. */
    static Formula of(Expr expr) {
        return new Written(expr, Env.EMPTY);
    }

    static Formula of(Operator operator, Formula... operands) {
        return new Built(operator, null, List.of(operands));
    }

    /** One formula stays as it is. */
    static Formula joined(Operator operator, List<Formula> operands) {
        return operands.size() == 1 ? operands.getFirst() : new Built(operator, null, operands);
    }
}
