package org.primed.language.internal.names;

import org.jspecify.annotations.Nullable;
import org.primed.language.internal.report.Words;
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
    private final SelectorPath path;
    private final Role role;
    private final Extract extract;

    Selection(Context context, Expr.Qualified name, Role wanted) {
        this.context = context;
        this.range = name.range();
        boolean hasArguments = false;
        for (Selector selector : name.selectors()) {
            hasArguments |= !selector.arguments().isEmpty();
        }
        this.role = hasArguments && !wanted.takesArguments() ? Role.EXPRESSION : wanted;
        this.path = new SelectorPath(context, name.selectors(), role);
        this.extract = new Extract(context, range);
    }

    Term resolve() {
        Term term = select();
        if (term != null) {
            return term;
        }
        path.salvage();
        return new Term.Invalid(range);
    }

    /** Null, like false below, follows an error. */
    private @Nullable Term select() {
        Symbol symbol = outermostName();
        if (symbol == null) {
            return null;
        }
        if (path.remaining() == 1 && path.peek(Selector.Kind.COLON) && symbol instanceof DefinedSymbol) {
            path.take();
        }
        if (path.remaining() == 0) {
            return context.references.refer(range, symbol, path.takeArguments(symbol), role);
        }
        while (open(symbol) && followLabels() && new Descent(path, extract).toNextName()) {
            if (path.remaining() == 0) {
                return extract.result(role);
            }
            Symbol.Definition inner = letName();
            if (inner == null) {
                return null;
            }
            if (path.remaining() == 1 && path.peek(Selector.Kind.COLON)) {
                path.take();
            }
            if (path.remaining() == 0) {
                extract.apply(inner, path.takeArguments(inner));
                return role == Role.DEFINITION ? new Term.OperatorName(range, inner) : extract.result(role);
            }
            symbol = inner;
        }
        return null;
    }

    /** Reads the names of any instances, and the name after them. */
    private @Nullable Symbol outermostName() {
        Selector selector = path.take();
        if (Builtins.named(selector.name().text()) != null) {
            path.fail(selector, Words.quoted(selector.name().range().text()) + " has no parts to select");
            return null;
        }
        Symbol symbol = selector.kind() == Selector.Kind.STEP ? context.references.findStep(selector.name())
                : context.references.find(selector.name());
        int passed = 0;
        while (symbol != null && path.hasArguments(selector, symbol.arity() - passed)) {
            if (!(symbol instanceof InstanceSymbol instance) || !path.peek(Selector.Kind.NAME)) {
                return symbol;
            }
            passed = symbol.arity();
            selector = path.take();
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
        Selector selector = path.take();
        if (!(extract.term() instanceof Term.Let let)) {
            path.fail(selector, "a name here must be that of a LET definition, but what is selected is not a LET");
            return null;
        }
        extract.enter(let.definitions());
        String name = selector.name().text();
        while (true) {
            for (Symbol.Definition definition : let.definitions()) {
                if (definition.name().equals(name)) {
                    context.noteUse(selector.name(), definition);
                    return !role.takesArguments() || context.references.hasArity(selector.range(), name,
                            definition.arity(), path.passed()) ? definition : null;
                }
            }
            if (!path.peek(Selector.Kind.NAME)) {
                path.fail(selector, "the selected LET does not define " + Words.quoted(name));
                return null;
            }
            selector = path.take();
            name += "!" + selector.name().text();
        }
    }

    private boolean open(Symbol symbol) {
        if (!(symbol instanceof DefinedSymbol defined) || symbol instanceof StepSymbol step && !step.isFact()) {
            return path.fail(path.next(), Words.quoted(symbol.name()) + " has no parts to select");
        }
        if (!defined.isDefined()) {
            return path.fail(path.next(),
                    "the parts of " + Words.quoted(symbol.name()) + " can be named only after its definition");
        }
        extract.open(defined, path.takeArguments(symbol));
        return !(extract.term() instanceof Term.Invalid);
    }

    private boolean followLabels() {
        while (path.peek(Selector.Kind.NAME)) {
            Selector selector = path.take();
            LabelSymbol label = extract.labels().get(selector.name().text());
            if (label == null) {
                return path.fail(selector, "there is no label " + Words.quoted(selector.name().text()) + " here"
                        + (extract.term() instanceof Term.Let ? "; a LET definition is selected with `!:!`" : ""));
            }
            context.noteUse(selector.name(), label);
            if (!path.hasArguments(selector, label.arity())
                    || !path.areInScope(label.target().surrounding(), selector)) {
                return false;
            }
            extract.follow(label.target(), path.takeArguments(label));
        }
        return true;
    }
}
