package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.language.Occurrence;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.BoundSymbol;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.LabelSymbol;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;

/** Resolves labels. Each belongs to the nearest enclosing label, definition, named theorem or step. */
final class Labels {
    private final Context context;
    private final List<Owner> owners = new ArrayList<>();

    /** {@code mark} is that of the scope where the owner's body starts. */
    private record Owner(int mark, Map<String, LabelSymbol> labels) { }

    Labels(Context context) {
        this.context = context;
    }

    /** Starts a body that may hold labels. */
    void open() {
        owners.add(new Owner(context.scope.mark(), new HashMap<>()));
    }

    /** Ends that body, and returns its outermost labels. */
    Map<String, LabelSymbol> close() {
        Map<String, LabelSymbol> labels = owners.removeLast().labels();
        return labels.isEmpty() ? Map.of() : labels;
    }

    /** Resolves an expression as the body of a symbol. */
    void define(DefinedSymbol symbol, Expr body) {
        open();
        Term term = context.expressions.resolve(body);
        symbol.define(term, close());
    }

    Term resolve(Expr.Labeled labeled) {
        Name name = labeled.label();
        String place = forbiddenPlace();
        if (place != null) {
            context.report(Problem.MISPLACED_LABEL, name.range(), "a label cannot stand " + place);
            return context.expressions.resolve(labeled.body());
        }
        Owner owner = owners.getLast();
        List<Symbol> surrounding = context.scope.since(owner.mark());
        List<Symbol> parameters = parameters(labeled, surrounding);
        open();
        Term body = context.expressions.resolve(labeled.body());
        LabelSymbol label = new LabelSymbol(name, new LabelSymbol.Target(parameters, surrounding, body, close()));
        context.findings.note(name.range(), label, Occurrence.Role.DECLARATION);
        LabelSymbol first = owner.labels().putIfAbsent(name.text(), label);
        if (first != null) {
            context.report(Problem.DUPLICATE_LABEL, name.range(), "the label " + Words.quoted(name.text())
                    + " is already used " + Words.place(first.range(), name.range()));
        }
        return body;
    }

    private @Nullable String forbiddenPlace() {
        if (owners.isEmpty()) {
            return "outside a definition, a named theorem or assumption, or a proof step";
        }
        if (context.scope.lookup(BoundSymbol.AT) != null) {
            return "in an EXCEPT clause";
        }
        return context.binders.isUnderNestedNew() ? "after a NEW of a nested ASSUME ... PROVE" : null;
    }

    /** They must be just the names that are bound between the owner and the label, in any order. */
    private List<Symbol> parameters(Expr.Labeled labeled, List<Symbol> surrounding) {
        Map<String, Symbol> unlisted = new LinkedHashMap<>();
        for (Symbol symbol : surrounding) {
            if (symbol instanceof Symbol.Bound || symbol instanceof Symbol.Parameter) {
                unlisted.put(symbol.name(), symbol);
            }
        }
        String label = Words.quoted(labeled.label().text());
        List<Symbol> parameters = new ArrayList<>();
        Set<String> listed = new HashSet<>();
        for (Name name : labeled.parameters()) {
            Symbol symbol = unlisted.remove(name.text());
            boolean isRepeated = !listed.add(name.text());
            if (symbol == null) {
                context.report(Problem.LABEL_PARAMETERS, name.range(), "the label " + label + " lists "
                        + Words.quoted(name.text()) + (isRepeated ? " twice"
                                : ", which is not bound between it and the enclosing label or definition"));
            } else {
                context.noteUse(name, symbol);
                parameters.add(symbol);
            }
        }
        if (!unlisted.isEmpty()) {
            context.report(Problem.LABEL_PARAMETERS, labeled.label().range(), "the label " + label
                    + " must list each name that is bound around it, and lacks "
                    + Words.quoted(String.join("`, `", unlisted.keySet())));
        }
        parameters.addAll(unlisted.values());
        return parameters;
    }
}
