package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.primed.language.term.Builtin;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;

/** The parts of a term that {@code !1}, {@code !2} and so on select, in the order of the text. */
final class Operands {
    private Operands() {
    }

    /** A CASE has none here, since it takes two selectors. The values of an EXCEPT could hold a stray {@code @}. */
    static List<Term> of(Term term) {
        return switch (term) {
            case Term.Apply apply -> apply.arguments();
            case Term.Primitive primitive -> ofPrimitive(primitive);
            case Term.Binding binding -> binding.bounds().stream().map(Term.Bounds::set).filter(Objects::nonNull)
                    .toList();
            case Term.Let let -> List.of(let.body());
            case Term.Fields fields -> fields.fields().stream().map(Term.Field::value).toList();
            case Term.Except except -> List.of(except.function());
            case Term.Sequent sequent -> ofSequent(sequent);
            default -> List.of();
        };
    }

    private static List<Term> ofPrimitive(Term.Primitive primitive) {
        Builtin operator = primitive.operator();
        List<Term> operands = primitive.operands();
        if (operator == Builtin.WEAK_FAIRNESS || operator == Builtin.STRONG_FAIRNESS) {
            return operands.reversed();
        }
        if ((operator == Builtin.AND || operator == Builtin.OR) && operands.size() > 2 && !isBulleted(primitive)) {
            Term allButLast = new Term.Primitive(primitive.range(), operator, operands.subList(0, operands.size() - 1));
            return List.of(allButLast, operands.getLast());
        }
        return operands;
    }

    /** A list starts at a bullet, which is no part of its first item. An infix chain groups to the left instead. */
    private static boolean isBulleted(Term.Primitive junction) {
        Range range = junction.range();
        return "/\\∧∨".indexOf(range.source().text().charAt(range.start())) >= 0
                && junction.operands().getFirst().range().start() != range.start();
    }

    /** A NEW without a set counts as a clause too, although it assumes nothing. */
    private static List<Term> ofSequent(Term.Sequent sequent) {
        List<Term> clauses = new ArrayList<>(sequent.assumptions());
        for (Symbol declared : sequent.declared()) {
            int at = declared.range().start();
            int index = 0;
            while (index < clauses.size() && clauses.get(index).range().end() <= at) {
                index++;
            }
            if (index == clauses.size() || clauses.get(index).range().start() > at) {
                clauses.add(index, Builtins.truth(declared.range()));
            }
        }
        clauses.add(sequent.goal());
        return clauses;
    }
}
