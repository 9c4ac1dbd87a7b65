package org.primed.language.internal.names;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DeclaredSymbol;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.InstanceSymbol;
import org.primed.language.internal.symbol.LabelSymbol;
import org.primed.language.internal.symbol.StepSymbol;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Selector;

/** Resolves one name with {@code !} in it: a member of an instance, or a subexpression. */
final class Selection {
    private final Context context;
    private final Range range;
    private final List<Selector> selectors;
    private final Role role;
    private final Extract extract;
    /** Arguments that are passed and not yet resolved. */
    private final List<Expr> pending = new ArrayList<>();
    private int next;

    Selection(Context context, Expr.Qualified name, Role wanted) {
        this.context = context;
        this.range = name.range();
        this.selectors = name.selectors();
        boolean hasArguments = false;
        for (Selector selector : selectors) {
            hasArguments |= !selector.arguments().isEmpty();
        }
        this.role = hasArguments && !wanted.takesArguments() ? Role.EXPRESSION : wanted;
        this.extract = new Extract(context, range);
    }

    Term resolve() {
        Term term = select();
        if (term != null) {
            return term;
        }
        for (Selector selector : selectors.subList(next, selectors.size())) {
            pending.addAll(selector.arguments());
        }
        context.references.salvage(pending);
        return new Term.Invalid(range);
    }

    /** Null, like false below, follows an error. */
    private @Nullable Term select() {
        Symbol symbol = outermostName();
        if (symbol == null) {
            return null;
        }
        if (next == selectors.size() - 1 && peek(Selector.Kind.COLON) && symbol instanceof DefinedSymbol) {
            next++;
        }
        if (next == selectors.size()) {
            return context.references.refer(range, symbol, takeArguments(symbol), role);
        }
        while (open(symbol) && followLabels() && followOperands()) {
            if (next == selectors.size()) {
                return extract.result(role);
            }
            Symbol.Definition inner = letName();
            if (inner == null) {
                return null;
            }
            if (next == selectors.size()) {
                extract.apply(inner, takeArguments(inner));
                return role == Role.DEFINITION ? new Term.OperatorName(range, inner) : extract.result(role);
            }
            symbol = inner;
        }
        return null;
    }

    /** Reads the names of any instances, and the name after them. */
    private @Nullable Symbol outermostName() {
        Selector selector = take();
        if (Builtins.named(selector.name().text()) != null) {
            fail(selector, Words.quoted(selector.name().range().text()) + " has no parts to select");
            return null;
        }
        Symbol symbol = selector.kind() == Selector.Kind.STEP ? context.references.findStep(selector.name())
                : context.references.find(selector.name());
        int passed = 0;
        while (symbol != null && hasArguments(selector, symbol.arity() - passed)) {
            if (!(symbol instanceof InstanceSymbol instance) || !peek(Selector.Kind.NAME)) {
                return symbol;
            }
            passed = symbol.arity();
            selector = take();
            symbol = context.scope.lookup(instance.name() + "!" + selector.name().text());
            if (symbol == null) {
                context.unknown.reportMember(selector.name(), instance);
            } else {
                context.noteUse(selector.name(), symbol);
            }
        }
        return null;
    }

    /** Reads the name of a definition of the selected LET, with that of any instance before it. */
    private Symbol.@Nullable Definition letName() {
        Selector selector = take();
        if (!(extract.term() instanceof Term.Let let)) {
            fail(selector, "a name here must be that of a LET definition, but what is selected is not a LET");
            return null;
        }
        extract.enter(let.definitions());
        String name = selector.name().text();
        while (true) {
            for (Symbol.Definition definition : let.definitions()) {
                if (definition.name().equals(name)) {
                    context.noteUse(selector.name(), definition);
                    return !role.takesArguments() || context.references.hasArity(selector.range(), name,
                            definition.arity(), pending.size()) ? definition : null;
                }
            }
            if (!peek(Selector.Kind.NAME)) {
                fail(selector, "the selected LET does not define " + Words.quoted(name));
                return null;
            }
            selector = take();
            name += "!" + selector.name().text();
        }
    }

    private boolean open(Symbol symbol) {
        if (!(symbol instanceof DefinedSymbol defined) || symbol instanceof StepSymbol step && !step.isFact()) {
            return fail(selectors.get(next), Words.quoted(symbol.name()) + " has no parts to select");
        }
        if (!defined.isDefined()) {
            return fail(selectors.get(next),
                    "the parts of " + Words.quoted(symbol.name()) + " can be named only after its definition");
        }
        extract.open(defined, takeArguments(symbol));
        return !(extract.term() instanceof Term.Invalid);
    }

    private boolean followLabels() {
        while (peek(Selector.Kind.NAME)) {
            Selector selector = take();
            LabelSymbol label = extract.labels().get(selector.name().text());
            if (label == null) {
                return fail(selector, "there is no label " + Words.quoted(selector.name().text()) + " here"
                        + (extract.term() instanceof Term.Let ? "; a LET definition is selected with `!:!`" : ""));
            }
            context.noteUse(selector.name(), label);
            if (!hasArguments(selector, label.arity()) || !areInScope(label.target().surrounding(), selector)) {
                return false;
            }
            extract.follow(label.target(), takeArguments(label));
        }
        return true;
    }

    /** Follows the selectors up to the next name. */
    private boolean followOperands() {
        if (peek(Selector.Kind.COLON)) {
            Selector colon = take();
            return peek(Selector.Kind.NAME) || fail(colon, "this `!:` must be followed by a name from a LET");
        }
        while (next < selectors.size() && !peek(Selector.Kind.NAME)) {
            Selector selector = take();
            boolean entersBody = selector.kind() == Selector.Kind.ARGUMENTS || selector.kind() == Selector.Kind.AT;
            if (extract.term() instanceof Term.Invalid || !(entersBody ? enterBody(selector) : choose(selector))) {
                return false;
            }
        }
        return true;
    }

    private boolean enterBody(Selector selector) {
        List<? extends Symbol> bound;
        Term body;
        if (extract.term() instanceof Term.Binding binding) {
            bound = Binders.names(binding.bounds());
            body = binding.body();
        } else if (extract.term() instanceof Term.Lambda lambda) {
            bound = lambda.parameters();
            body = lambda.body();
        } else {
            return fail(selector, "what is selected binds no names, so it has no body to give values to");
        }
        if (role.takesArguments() && bound.size() != pending.size()) {
            return fail(selector, "what is selected binds " + Words.count(bound.size(), "name") + ", but is given "
                    + Words.count(pending.size(), "value"));
        }
        extract.bind(bound, context.expressions.resolveAll(pending), body);
        pending.clear();
        return true;
    }

    private boolean choose(Selector selector) {
        Term whole = extract.term();
        if (whole instanceof Term.Case choice) {
            return chooseFromCase(choice, selector);
        }
        List<Term> operands = Operands.of(whole);
        int index = position(selector, operands.size());
        if (index < 0) {
            return false;
        }
        Term operand = operands.get(index);
        if (whole instanceof Term.Let let) {
            extract.enter(let.definitions());
        } else if (whole instanceof Term.Sequent sequent && !areInScope(sequent.declared().stream()
                .filter(declared -> declared.range().end() < operand.range().start()).toList(), selector)) {
            return false;
        }
        extract.move(operand);
        return true;
    }

    private boolean chooseFromCase(Term.Case choice, Selector selector) {
        Term other = choice.other();
        int arm = position(selector, choice.arms().size() + (other == null ? 0 : 1));
        if (arm < 0 || next == selectors.size()) {
            return arm >= 0 && fail(selector, "an arm of a CASE needs `!1` for its guard or `!2` for its value");
        }
        int side = position(take(), 2);
        if (side >= 0 && arm < choice.arms().size()) {
            extract.move(side == 0 ? choice.arms().get(arm).guard() : choice.arms().get(arm).value());
        } else if (side == 1 && other != null) {
            extract.move(other);
        } else {
            return side >= 0 && fail(selector, "OTHER has no guard to select");
        }
        return true;
    }

    /** The index that a selector picks among operands, or a negative number. */
    private int position(Selector selector, int count) {
        String digits = selector.name().text();
        int position = switch (selector.kind()) {
            case POSITION -> new BigInteger(digits).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
            case LEFT -> 1;
            case RIGHT -> count == 2 ? 2 : 0;
            default -> 0;
        };
        if (position < 1 || position > count) {
            fail(selector, Words.quoted("!" + selector.range().text()) + " selects nothing from an expression with "
                    + Words.count(count, "operand") + " to choose from");
            return -1;
        }
        return position - 1;
    }

    /** A part of an ASSUME ... PROVE means nothing where the NEW names before it do not. */
    private boolean areInScope(List<Symbol> symbols, Selector selector) {
        for (Symbol symbol : symbols) {
            if (symbol instanceof DeclaredSymbol && context.scope.lookup(symbol.name()) != symbol) {
                return fail(selector, "this part lies in the scope of " + Words.quoted("NEW " + symbol.name())
                        + ", so it can be named only where that is in scope");
            }
        }
        return true;
    }

    private boolean hasArguments(Selector selector, int arity) {
        return !role.takesArguments() || context.references.hasArity(selector.range(), selector.name().text(), arity,
                selector.arguments().size());
    }

    private List<Term> takeArguments(Symbol symbol) {
        List<Term> arguments = context.references.arguments(symbol, pending);
        pending.clear();
        return arguments;
    }

    private boolean peek(Selector.Kind kind) {
        return next < selectors.size() && selectors.get(next).kind() == kind;
    }

    private Selector take() {
        Selector selector = selectors.get(next++);
        pending.addAll(selector.arguments());
        return selector;
    }

    private boolean fail(Selector selector, String message) {
        context.report(Problem.INVALID_SELECTOR, selector.range(), message);
        return false;
    }
}
