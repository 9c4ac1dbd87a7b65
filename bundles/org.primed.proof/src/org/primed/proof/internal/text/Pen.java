package org.primed.proof.internal.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.primed.language.term.Symbol;
import org.primed.proof.internal.formula.Env;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Meanings;
import org.primed.proof.internal.formula.UnwritableException;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** Writes formulas on a sheet. Those that are the user's text go to its {@link Copier}. */
final class Pen {
    /** Substitution can make a text grow exponentially. */
    private static final int MAX_LENGTH = 200_000;

    private final Writing writing;
    private final Meanings meanings;
    private final Sheet sheet = new Sheet();
    private final Copier copier;
    /** The names that are bound around the place being written. */
    private final List<String> bound = new ArrayList<>();

    Pen(Writing writing) {
        this.writing = writing;
        this.meanings = writing.meanings();
        this.copier = new Copier(this, writing, sheet);
    }

    Sheet sheet() {
        return sheet;
    }

    Copier copier() {
        return copier;
    }

    void write(Formula formula) {
        writeSettled(meanings.settle(formula), false);
    }

    void writeSettled(Formula formula, boolean isParenthesized) {
        if (sheet.length() > MAX_LENGTH) {
            throw new UnwritableException("the formula is too long");
        }
        if (isParenthesized) {
            sheet.add("(");
        }
        switch (formula) {
            case Formula.Written(Expr expr, Env env) -> copier.copy(expr, env);
            case Formula.Word(String name) -> sheet.add(name);
            case Formula.Built built -> operate(built);
            case Formula.Tuple(List<Formula> elements) -> list("<<", elements, ">>");
            case Formula.Named named -> named(named);
            case Formula.Repeated use -> apply(writing.repeat(use.definition(), use.home()), use.arguments());
            case Formula.Applied(String name, List<Formula> arguments) -> apply(name, arguments);
            case Formula.Call _ -> write(formula);
        }
        if (isParenthesized) {
            sheet.add(")");
        }
    }

    /** Chooses names that stay bound until {@link #release}. */
    List<Formula> bind(List<String> wanted) {
        List<Formula> words = new ArrayList<>();
        for (String name : wanted) {
            bound.add(writing.bind(name, bound));
            words.add(new Formula.Word(bound.getLast()));
        }
        return words;
    }

    void release(int count) {
        bound.subList(bound.size() - count, bound.size()).clear();
    }

    private void operate(Formula.Built built) {
        Operator operator = built.operator();
        String symbol = Objects.requireNonNullElse(built.spelling(), meanings.scope().spelling(operator));
        Copier.noteOperator(operator, writing);
        if (operator.fixity() == Operator.Fixity.PREFIX) {
            sheet.add(Character.isLetter(symbol.charAt(symbol.length() - 1)) ? symbol + " " : symbol);
        }
        for (int i = 0; i < built.operands().size(); i++) {
            if (i > 0) {
                sheet.add(" " + symbol + " ");
            }
            Formula operand = meanings.settle(built.operands().get(i));
            writeSettled(operand, Parentheses.areNeeded(operand, operator));
        }
        if (operator.fixity() == Operator.Fixity.POSTFIX) {
            sheet.add(symbol);
        }
    }

    private void named(Formula.Named named) {
        Symbol symbol = named.symbol();
        List<Formula> arguments = named.arguments();
        int missing = arguments.isEmpty() ? 0 : symbol.arity() - arguments.size();
        if (missing > 0) {
            // I(a)!Op is not the name of an operator.
            List<Formula> parameters = bind(Collections.nCopies(missing, "p"));
            list("LAMBDA ", parameters, " : ");
            arguments = Lists.joined(arguments, parameters);
        }
        writing.noteLevel(symbol.level());
        String name = symbol.name();
        int start = 0;
        int passed = 0;
        Symbol instance;
        while (name.indexOf('!', start) > start
                && (instance = meanings.scope().lookup(name.substring(0, name.indexOf('!', start)))) != null) {
            int count = Math.min(instance.arity(), arguments.size());
            apply(name.substring(start, instance.name().length()), arguments.subList(passed, count));
            sheet.add("!");
            start = instance.name().length() + 1;
            passed = count;
        }
        apply(name.substring(start), arguments.subList(passed, arguments.size()));
        release(missing);
    }

    private void apply(String name, List<Formula> arguments) {
        Operator operator = sheet.last() == '!' || arguments.isEmpty() ? null : Operator.spelled(name);
        if (operator != null) {
            writeSettled(new Formula.Built(operator, null, arguments), true);
            return;
        }
        sheet.add(name);
        if (!arguments.isEmpty()) {
            list("(", arguments, ")");
        }
    }

    private void list(String opener, List<Formula> elements, String closer) {
        sheet.add(opener);
        for (int i = 0; i < elements.size(); i++) {
            if (i > 0) {
                sheet.add(", ");
            }
            write(elements.get(i));
        }
        sheet.add(closer);
    }
}
