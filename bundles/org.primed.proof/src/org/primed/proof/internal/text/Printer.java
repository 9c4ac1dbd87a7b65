package org.primed.proof.internal.text;

import java.util.Collection;
import org.primed.language.term.Level;
import org.primed.proof.internal.formula.Clause;
import org.primed.proof.internal.formula.Env;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.Meanings;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Proof;

/**
 * Turns formulas into text for one place, where some NEW names are declared. Each text starts in the first column, and
 * may be moved right as a block. The methods throw {@link UnwritableException}.
 */
public final class Printer {
    private final Meanings meanings;
    private final Collection<String> declared;

    public Printer(Meanings meanings, Collection<String> declared) {
        this.meanings = meanings;
        this.declared = declared;
    }

    public String text(Formula formula) {
        Writing writing = new Writing(meanings, declared);
        return writing.finish(body(formula, writing));
    }

    public String text(Clause clause) {
        if (clause instanceof Clause.Assume(Formula formula)) {
            return text(formula);
        }
        Clause.Declare declare = (Clause.Declare) clause;
        Sheet sheet = new Sheet().add("NEW " + declare.name());
        Formula set = declare.set();
        if (set instanceof Formula.Built primed && primed.operator() == Operator.PRIME
                && level(set) == Level.CONSTANT) {
            set = primed.operands().getFirst();
        }
        return set == null ? sheet.toString()
                : sheet.add(" " + meanings.scope().spelling(Operator.IN) + " ").add(text(set)).toString();
    }

    /** Tells CONSTANT and TEMPORAL formulas from the others, which all count as STATE or ACTION. */
    public Level level(Formula formula) {
        Writing writing = new Writing(meanings, declared);
        body(formula, writing);
        return writing.level();
    }

    /** A copy of a proof without steps. {@code fact}, unless empty, is cited first. */
    public String leaf(Proof proof, String fact) {
        Pen pen = new Pen(new Writing(meanings, declared));
        Range range = proof.range();
        if (fact.isEmpty() || proof instanceof Proof.Omitted) {
            pen.copier().copy(proof, Env.EMPTY);
        } else if (proof instanceof Proof.By(_, Proof.Citation cited)) {
            String keyword = cited.isOnly() ? "ONLY" : "BY";
            int end = Parser.tokens(range).stream().filter(token -> token.text().equals(keyword)).findFirst()
                    .orElseThrow().range().end();
            boolean hasFacts = !cited.facts().isEmpty() || !cited.factModules().isEmpty();
            pen.copier().copyInserting(proof, end, " " + fact + (hasFacts ? "," : ""));
        } else {
            pen.sheet().add(Sheet.excerpt(range).replaceFirst("OBVIOUS$", "BY " + fact));
        }
        return pen.sheet().toString();
    }

    private static String body(Formula formula, Writing writing) {
        Pen pen = new Pen(writing);
        pen.write(formula);
        return pen.sheet().toString();
    }
}
