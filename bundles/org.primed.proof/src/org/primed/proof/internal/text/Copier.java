package org.primed.proof.internal.text;

import java.util.List;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.proof.internal.formula.Env;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Index;
import org.primed.proof.internal.formula.Meanings;
import org.primed.proof.internal.formula.UnwritableException;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Unit;

/** Copies the user's text node by node, with its spelling, comments and alignment, and hands each name to the pen. */
final class Copier {
    private static final String PICK = "PICK";

    private final Pen pen;
    private final Writing writing;
    private final Sheet sheet;
    private final Meanings meanings;
    private final Index index;

    Copier(Pen pen, Writing writing, Sheet sheet) {
        this.pen = pen;
        this.writing = writing;
        this.sheet = sheet;
        this.meanings = writing.meanings();
        this.index = meanings.scope().index();
    }

    static void noteOperator(Operator operator, Writing writing) {
        if (operator == Operator.ALWAYS || operator == Operator.EVENTUALLY || operator == Operator.LEADS_TO
                || operator == Operator.GUARANTEES) {
            writing.noteLevel(Level.TEMPORAL);
        }
    }

    void copy(Node node, Env env) {
        Range range = node.range();
        if (node instanceof Name name) {
            name(name, env);
        } else if (node instanceof Expr.Text) {
            sheet.add(range.text());
        } else if (node instanceof Expr.Quantified && range.source().text().startsWith(PICK, range.start())) {
            // What the proof of a PICK step shows.
            int shift = shift(range.source(), range.start());
            sheet.add("\\E");
            copyFrom(range.start() + PICK.length(), node, env, shift);
        } else {
            copyFrom(range.start(), node, env, shift(range.source(), range.start()));
        }
    }

    /** Without any LOCAL. */
    void definition(Unit.Definition unit, Env env) {
        int start = unit.children().getFirst().range().start();
        copyFrom(start, unit, env, shift(unit.range().source(), start));
    }

    /** With a text put in at an offset before its first child. */
    void copyInserting(Node node, int offset, String text) {
        Range range = node.range();
        int shift = shift(range.source(), range.start());
        sheet.copy(new Range(range.source(), range.start(), offset), shift);
        sheet.add(text);
        copyFrom(offset, node, Env.EMPTY, shift);
    }

    private int shift(Source source, int offset) {
        return sheet.column() - Sheet.column(source, offset);
    }

    private void copyFrom(int start, Node node, Env outer, int shift) {
        examine(node, outer);
        Source source = node.range().source();
        List<Symbol> declared = index.symbols(Binders.of(node));
        Env env = outer.with(declared, pen.bind(declared.stream().map(Symbol::name).toList()));
        int column = sheet.column();
        int at = start;
        for (Node child : node.children()) {
            sheet.copy(new Range(source, at, child.range().start()), shift);
            if (child instanceof Expr.Item) {
                int margin = sheet.setMargin(column + 1);
                copy(child, env);
                sheet.setMargin(margin);
            } else if (child instanceof Expr expr) {
                operand(expr, node, env);
            } else {
                copy(child, env);
            }
            at = child.range().end();
        }
        sheet.copy(new Range(source, at, node.range().end()), shift);
        if (node instanceof Expr.Junction) {
            sheet.endList(column);
        }
        pen.release(declared.size());
    }

    private void operand(Expr expr, Node parent, Env env) {
        Formula written = new Formula.Written(expr, env);
        Formula settled = meanings.settle(written);
        boolean isReplaced = settled != written;
        boolean isTuple = settled instanceof Formula.Written(Expr e, _) && e.range().text().startsWith("<");
        if (isReplaced && isTuple && parent instanceof Expr.Infix chain && expr != chain.operands().getFirst()
                && !Character.isWhitespace(sheet.last())) {
            // x=<<a>> would start with the operator =<.
            sheet.add(" ");
        }
        pen.writeSettled(settled, isReplaced && Parentheses.areNeeded(settled, parent, expr));
    }

    private void name(Name name, Env env) {
        Symbol symbol = index.symbol(name);
        String chosen = symbol == null ? null : meanings.chosenName(symbol, env);
        if (symbol != null && chosen == null) {
            writing.noteLevel(symbol.level());
        }
        sheet.add(chosen == null || chosen.equals(name.text()) ? name.range().text() : chosen);
    }

    /** Notes a node's level, and refuses one whose meaning a copy would change. */
    private void examine(Node node, Env env) {
        Operator operator = node instanceof Expr.Prefix e ? e.operator()
                : node instanceof Expr.Infix e ? e.operator() : null;
        if (operator != null) {
            noteOperator(operator, writing);
        }
        if (node instanceof Expr.Fairness || node instanceof Expr.Quantified e
                && e.quantifier() != Expr.Quantifier.FOR_ALL && e.quantifier() != Expr.Quantifier.EXISTS) {
            writing.noteLevel(Level.TEMPORAL);
        }
        boolean bindsVariables = node instanceof Expr.Fairness || operator == Operator.ENABLED
                || operator == Operator.COMPOSE || operator == Operator.GUARANTEES;
        if (bindsVariables && !env.onlyRenamesVariables()) {
            throw new UnwritableException("an instance's substitution cannot be moved inside ENABLED or fairness");
        }
        if (node instanceof Unit.Instance statement) {
            index.implicitReplacements(statement).forEach(symbol -> requireSameName(symbol, env));
        }
    }

    private void requireSameName(Symbol symbol, Env env) {
        Formula settled = meanings.settle(new Formula.Call(symbol, null, List.of(), env));
        String name = settled instanceof Formula.Word word ? word.name()
                : settled instanceof Formula.Named named ? named.symbol().name() : "";
        if (!name.equals(symbol.name())) {
            throw new UnwritableException("an INSTANCE inside a LET relies on the name `" + symbol.name() + "`");
        }
    }
}
