package org.primed.proof.internal.formula;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Unit;

/** Follows a name to what it stands for, one application at a time, so that no text is ever searched and replaced. */
public final class Meanings {
    private final Scope scope;
    private final Index index;
    private final Calls calls;

    public Meanings(Scope scope) {
        this.scope = scope;
        this.index = scope.index();
        this.calls = new Calls(index);
    }

    public Scope scope() {
        return scope;
    }

    /** The form in which a formula's outermost part is written here. It is the formula itself if that can be copied. */
    public Formula settle(Formula formula) {
        Formula followed = follow(formula);
        if (followed instanceof Formula.Written(Expr.Qualified name, Env env) && isCopied(name, env)) {
            return followed;
        }
        Formula.Call call = calls.of(followed);
        if (call == null || followed instanceof Formula.Written && chosenName(call.symbol(), call.env()) != null) {
            return followed;
        }
        Formula.Named named = scope.name(call.symbol(), call.arguments(), call.env());
        if (named == null) {
            return withoutName(call);
        }
        if (followed instanceof Formula.Written && named.symbol() == call.symbol()) {
            return followed;
        }
        Operator operator = Operator.spelled(named.symbol().name());
        return operator == null || named.arguments().isEmpty() ? named
                : new Formula.Built(operator, operator == Operator.NEGATE ? null : call.spelling(), named.arguments());
    }

    /** The name that has been chosen for a bound symbol, if any. */
    public @Nullable String chosenName(Symbol symbol, Env env) {
        return meaning(symbol, env) instanceof Formula.Word(String name) ? name : null;
    }

    /** Replaces parameters and substituted symbols at the top of a formula, and drops labels. */
    Formula follow(Formula formula) {
        if (formula instanceof Formula.Written(Expr.Labeled labeled, Env env)) {
            return follow(new Formula.Written(labeled.body(), env));
        }
        Formula.Call call = calls.of(formula);
        Formula meaning = call == null ? null : meaning(call.symbol(), call.env());
        if (call == null || meaning == null || meaning instanceof Formula.Word && formula instanceof Formula.Written) {
            return formula;
        }
        return follow(call.arguments().isEmpty() ? meaning : apply(meaning, call.arguments()));
    }

    Formula.@Nullable Call asCall(Formula formula) {
        return calls.of(formula);
    }

    /** The body of an operator definition, for the arguments of a call. */
    Formula open(Formula.Call call, Symbol.Definition definition) {
        Symbol.Definition original = definition.original();
        if (original != null) {
            return open(throughInstance(call, definition, original), original);
        }
        Env env = call.env().homeOf(definition).with(definition.parameters(), call.arguments());
        return index.syntax(definition) instanceof Unit.OperatorDefinition unit
                ? new Formula.Written(unit.body(), env) : call;
    }

    private @Nullable Formula meaning(Symbol symbol, Env env) {
        Formula meaning = env.meaning(symbol);
        Env.Frame frame = env.frame();
        if (meaning != null) {
            return meaning;
        }
        if (frame == null) {
            String alias = scope.alias(symbol);
            return alias == null ? null : new Formula.Word(alias);
        }
        Term replacement = frame.instance().substitutions().get(symbol);
        return replacement == null ? meaning(symbol, frame.outer()) : replacement(symbol, replacement, frame);
    }

    private Formula replacement(Symbol target, Term term, Env.Frame frame) {
        for (Unit.Substitution with : index.syntax(frame.instance()).substitutions()) {
            if (with.target().text().equals(target.name())) {
                return new Formula.Written(with.replacement(), frame.outer());
            }
        }
        return new Formula.Call(switch (term) {
            case Term.Apply apply -> apply.symbol();
            case Term.OperatorName name -> name.symbol();
            default -> throw new UnwritableException("nothing replaces `" + target.name() + "`");
        }, null, List.of(), frame.outer());
    }

    private Formula apply(Formula operator, List<Formula> arguments) {
        if (operator instanceof Formula.Written(Expr.Lambda lambda, Env env)) {
            if (lambda.range().text().contains("EXCEPT") && arguments.stream().anyMatch(Meanings::holdsAt)) {
                throw new UnwritableException("an EXCEPT would capture `@`");
            }
            return new Formula.Written(lambda.body(), env.with(index.symbols(lambda.parameters()), arguments));
        }
        if (operator instanceof Formula.Word(String name)) {
            return new Formula.Applied(name, arguments);
        }
        if (operator instanceof Formula.Written(Expr.Apply(_, Name name, _), _) && index.symbol(name) == null) {
            Operator builtin = Objects.requireNonNull(Operator.spelled(name.text()));
            return new Formula.Built(builtin, name.range().text(), arguments);
        }
        Formula.Call call = calls.of(operator);
        if (call == null) {
            throw new UnwritableException("an operator is passed by a subexpression name");
        }
        return new Formula.Call(call.symbol(), call.spelling(), arguments, call.env());
    }

    private static boolean holdsAt(Formula formula) {
        return formula instanceof Formula.Written(Expr expr, _) && holdsAt(expr);
    }

    private static boolean holdsAt(Node node) {
        return node instanceof Expr.At || node.children().stream().anyMatch(Meanings::holdsAt);
    }

    /** Whether a name with {@code !} means here what it meant. A subexpression name must, for it cannot be rebuilt. */
    private boolean isCopied(Expr.Qualified name, Env env) {
        Name head = name.selectors().getFirst().name();
        Symbol symbol = index.symbol(head);
        if (symbol == null || calls.isInstance(head) && chosenName(symbol, env) != null
                || env.frame() == null && scope.lookup(symbol.name()) == symbol) {
            return true;
        }
        if (calls.of(new Formula.Written(name, env)) == null) {
            throw new UnwritableException("`" + name.range().text() + "` names a part of something out of scope");
        }
        return false;
    }

    private Formula withoutName(Formula.Call call) {
        if (call.symbol() instanceof Symbol.Definition definition && !definition.isStatement()) {
            Symbol.Definition original = definition.original();
            if (original != null) {
                return settle(throughInstance(call, definition, original));
            }
            if (!definition.isInLibrary()) {
                return new Formula.Repeated(definition, call.env().homeOf(definition), call.arguments());
            }
        }
        throw new UnwritableException("`" + call.symbol().name() + "` is hidden or out of scope");
    }

    private static Formula.Call throughInstance(Formula.Call call, Symbol.Definition member,
            Symbol.Definition original) {
        int count = member.arity() - original.arity();
        List<Formula> arguments = call.arguments();
        if (arguments.size() < count || !(member.body() instanceof Term.Instantiated body)) {
            throw new UnwritableException("`" + member.name() + "` is not in scope");
        }
        List<Formula> own = arguments.subList(0, count);
        Env outer = call.env().with(member.parameters().subList(0, count), own);
        return new Formula.Call(original, call.spelling(), arguments.subList(count, arguments.size()),
                Env.inside(new Env.Frame(body.instance(), own, outer)));
    }
}
