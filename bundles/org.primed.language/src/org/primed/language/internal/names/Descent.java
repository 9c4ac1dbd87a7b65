package org.primed.language.internal.names;

import java.math.BigInteger;
import java.util.List;
import org.primed.language.internal.report.Words;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Selector;

/** Follows the selectors that are not names: positions, and the values for a binder's body. */
final class Descent {
    private final SelectorPath path;
    private final Extract extract;

    Descent(SelectorPath path, Extract extract) {
        this.path = path;
        this.extract = extract;
    }

    /** False follows an error. */
    boolean toNextName() {
        if (path.peek(Selector.Kind.COLON)) {
            Selector colon = path.take();
            return path.peek(Selector.Kind.NAME)
                    || path.fail(colon, "this `!:` must be followed by a name from a LET");
        }
        while (path.remaining() > 0 && !path.peek(Selector.Kind.NAME)) {
            Selector selector = path.take();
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
            return path.fail(selector, "what is selected binds no names, so it has no body to give values to");
        }
        if (path.takesArguments() && bound.size() != path.passed()) {
            return path.fail(selector, "what is selected binds " + Words.count(bound.size(), "name")
                    + ", but is given " + Words.count(path.passed(), "value"));
        }
        extract.bind(bound, path.takeValues(), body);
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
        } else if (whole instanceof Term.Sequent sequent && !path.areInScope(sequent.declared().stream()
                .filter(declared -> declared.range().end() < operand.range().start()).toList(), selector)) {
            return false;
        }
        extract.move(operand);
        return true;
    }

    private boolean chooseFromCase(Term.Case choice, Selector selector) {
        Term other = choice.other();
        int arm = position(selector, choice.arms().size() + (other == null ? 0 : 1));
        if (arm < 0 || path.remaining() == 0) {
            return arm >= 0
                    && path.fail(selector, "an arm of a CASE needs `!1` for its guard or `!2` for its value");
        }
        int side = position(path.take(), 2);
        if (side >= 0 && arm < choice.arms().size()) {
            extract.move(side == 0 ? choice.arms().get(arm).guard() : choice.arms().get(arm).value());
        } else if (side == 1 && other != null) {
            extract.move(other);
        } else {
            return side >= 0 && path.fail(selector, "OTHER has no guard to select");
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
            path.fail(selector, Words.quoted("!" + selector.range().text())
                    + " selects nothing from an expression with " + Words.count(count, "operand") + " to choose from");
            return -1;
        }
        return position - 1;
    }
}
