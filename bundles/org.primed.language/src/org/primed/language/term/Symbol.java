package org.primed.language.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/**
 * What a name stands for. Symbols are compared by identity: a module that is loaded once has one symbol for each of
 * its names, however often it is extended or instantiated.
 */
public sealed interface Symbol {
    /**
     * An identifier, {@code I!Op} for a definition from a named instance, or an operator's first ASCII spelling:
     * {@code \leq}, {@code \geq}, {@code \o}, {@code \oplus}, {@code \ominus}, and {@code -.} for unary minus.
     */
    String name();

    /** The name where it is introduced. What an INSTANCE imports has the range of its original. */
    Range range();

    int arity();

    /** The level of an application whose arguments are constant. */
    Level level();

    /** The text of the comment that goes with the declaration or definition. May be empty. */
    String comment();

    /** Declared with CONSTANT, or with NEW in a proof. */
    non-sealed interface Constant extends Symbol { }

    non-sealed interface Variable extends Symbol { }

    /** A formal parameter of a definition, an instance or a LAMBDA. */
    non-sealed interface Parameter extends Symbol { }

    /** Bound by a quantifier, CHOOSE, a set or function constructor; or the {@code @} of an EXCEPT clause. */
    non-sealed interface Bound extends Symbol { }

    /**
     * The {@code I} of {@code I == INSTANCE M}, or the name of a proof step, a module or a label. It is never applied
     * in a model.
     */
    non-sealed interface Other extends Symbol {
        Kind kind();

        enum Kind { INSTANCE, STEP, MODULE, LABEL }
    }

    /**
     * An operator or function definition, in a module or a LET, or a named theorem or assumption.
     *
     * <p>INSTANCE yields a new definition for each one that it imports. Its parameters are the instance's followed by
     * the original's, and its body is a {@link Term.Instantiated} around an application of the original. An unnamed
     * INSTANCE imports the original itself where that comes from a module without constants and variables.
     */
    non-sealed interface Definition extends Symbol {
        List<Parameter> parameters();

        /** For {@code f[x \in S] == e}, a {@link Term.Binder#FUNCTION} binding, which may apply {@code f}. */
        Term body();

        /** Whether it is written {@code f[x \in S] == e}. */
        boolean isFunction();

        /** Whether it is declared RECURSIVE. */
        boolean isRecursive();

        /** Whether a LET introduces it. */
        boolean isInLet();

        /** The level of the body when every parameter and declared constant is constant. */
        @Override
        Level level();

        /** Whether it names a theorem, an assumption or an axiom. */
        boolean isStatement();

        /** The module whose text introduces it. */
        String moduleName();

        /** Whether that module is one that Primed ships, rather than a user's of the same name. */
        boolean isInLibrary();

        /** The definition that an INSTANCE made this one from. */
        @Nullable Definition original();
    }
}
