package org.primed.language;

import java.util.List;
import java.util.stream.Collectors;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;

/** Writes a term in a compact prefix form. */
final class TermText {
    private TermText() {
    }

    static String of(Term term) {
        return switch (term) {
            case Term.Numeral t -> t.value().toString();
            case Term.Decimal t -> t.digits();
            case Term.Text t -> "'" + t.value() + "'";
            case Term.Apply t -> t.symbol().name() + all(t.arguments());
            case Term.OperatorName t -> "&" + t.symbol().name();
            case Term.Lambda t -> "LAMBDA" + Workspace.names(t.parameters()) + " " + of(t.body());
            case Term.Primitive t -> t.operator() + all(t.operands());
            case Term.Binding t -> t.binder() + t.bounds().stream().map(TermText::of).collect(Collectors.joining())
                    + " " + of(t.body());
            case Term.Let t -> "LET" + t.definitions().stream().map(TermText::of).toList() + " " + of(t.body());
            case Term.Fields t -> t.fields().stream()
                    .map(field -> field.name() + (t.isSet() ? ":" : "=") + of(field.value())).toList().toString();
            case Term.Except t -> "EXCEPT " + of(t.function())
                    + t.updates().stream().map(update -> all(update.path()) + "=" + of(update.value())).toList();
            case Term.Case t -> "CASE" + t.arms().stream().map(arm -> of(arm.guard()) + "->" + of(arm.value())).toList()
                    + (t.other() == null ? "" : " " + of(t.other()));
            case Term.Instantiated t -> t.instance().substitutions().entrySet().stream()
                    .map(with -> with.getKey().name() + "<-" + of(with.getValue())).toList() + " " + of(t.body());
            case Term.Sequent t -> "NEW" + Workspace.names(t.declared()) + all(t.assumptions()) + " " + of(t.goal());
            case Term.Invalid _ -> "?";
        };
    }

    private static String of(Symbol.Definition definition) {
        return definition.name() + (definition.arity() == 0 ? "" : Workspace.names(definition.parameters())) + " == "
                + of(definition.body());
    }

    private static String of(Term.Bounds bounds) {
        return (bounds.isTuple() ? "<" : "") + Workspace.names(bounds.names())
                + (bounds.set() == null ? "" : ":" + of(bounds.set()));
    }

    private static String all(List<Term> terms) {
        return terms.isEmpty() ? "" : terms.stream().map(TermText::of).collect(Collectors.joining(", ", "(", ")"));
    }
}
