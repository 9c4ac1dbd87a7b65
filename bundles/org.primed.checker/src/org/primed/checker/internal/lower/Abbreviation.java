package org.primed.checker.internal.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Routine;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.language.term.Term;

/** A name for a term and its surroundings: a definition, a LAMBDA, an argument passed by name, or a substitution. */
final class Abbreviation implements Meaning {
    final String name;
    final List<Symbol.Parameter> parameters;
    final Term body;
    final @Nullable Definition definition;
    /** Set once, after construction, as a LET's definitions are in their own scope. */
    Env env;
    /** The instance in which it replaces a variable. */
    @Nullable Substitution replacesVariableOf;

    /** The mode in which all uses may share one lazily computed value. */
    @Nullable Mode sharedIn;
    /** Whether its scope spans assignments to the next state, so that a value read from there cannot be shared. */
    boolean spansSteps;
    @Nullable Local shared;
    @Nullable Expr sharedValue;
    final Map<List<?>, Routine> routines = new HashMap<>();

    boolean recursive;
    int uses = Uses.UNKNOWN;
    /** Its place on the stack while {@link Uses} walks its body, and otherwise -1. */
    int walkDepth = -1;

    Abbreviation(String name, List<Symbol.Parameter> parameters, Term body, Env env) {
        this(name, parameters, body, null, env);
    }

    Abbreviation(Definition definition, Env env) {
        this(definition.name(), definition.parameters(), definition.body(), definition, env);
    }

    private Abbreviation(String name, List<Symbol.Parameter> parameters, Term body, @Nullable Definition definition,
            Env env) {
        this.name = name;
        this.parameters = parameters;
        this.body = body;
        this.definition = definition;
        this.env = env;
    }

    boolean isInModule() {
        return definition != null && !definition.isInLet();
    }

    boolean takesOperators() {
        for (Symbol.Parameter parameter : parameters) {
            if (parameter.arity() > 0) {
                return true;
            }
        }
        return false;
    }
}
