package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.LabelSymbol;
import org.primed.language.internal.symbol.Origin;
import org.primed.language.internal.symbol.ParameterSymbol;
import org.primed.language.term.Instance;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Name;

/**
 * A part of a definition, with what it needs from the way to it: the LETs and instances that were passed, and the
 * parameters and bound names, which become the parameters of a new operator.
 */
final class Extract {
    private final Context context;
    private final Range range;
    private final List<Symbol> formals = new ArrayList<>();
    private final List<Term> actuals = new ArrayList<>();
    private final List<Layer> layers = new ArrayList<>();
    private Term term;
    private Map<String, LabelSymbol> labels = Map.of();

    /** An instance, or else the definitions of a LET. */
    private record Layer(@Nullable Instance instance, List<Symbol.Definition> definitions) { }

    Extract(Context context, Range range) {
        this.context = context;
        this.range = range;
        this.term = new Term.Invalid(range);
    }

    Term term() {
        return term;
    }

    /** The labels of the definition or label that was entered last. */
    Map<String, LabelSymbol> labels() {
        return labels;
    }

    void move(Term part) {
        term = part;
    }

    void bind(List<? extends Symbol> names, List<Term> values, Term body) {
        formals.addAll(names);
        actuals.addAll(values);
        term = body;
    }

    void enter(List<Symbol.Definition> definitions) {
        if (!definitions.isEmpty()) {
            layers.add(new Layer(null, definitions));
        }
    }

    void open(DefinedSymbol symbol, List<Term> arguments) {
        DefinedSymbol written = symbol;
        while (written instanceof DefinitionSymbol definition && definition.from() != null) {
            layers.add(new Layer(definition.from().instance(), List.of()));
            written = definition.from().original();
        }
        bind(symbol.parameters(), arguments, written.body());
        labels = written.labels();
    }

    void follow(LabelSymbol.Target label, List<Term> arguments) {
        List<Symbol.Definition> definitions = new ArrayList<>();
        for (Symbol symbol : label.surrounding()) {
            if (symbol instanceof Symbol.Definition definition) {
                definitions.add(definition);
            }
        }
        enter(definitions);
        bind(label.parameters(), arguments, label.body());
        labels = label.labels();
    }

    void apply(Symbol.Definition definition, List<Term> arguments) {
        bind(definition.parameters(), arguments,
                new Term.Apply(range, definition, ParameterSymbol.passed(definition.parameters(), range)));
    }

    Term result(Role role) {
        if (role == Role.DEFINITION) {
            return context.references.notDefinition(range);
        }
        boolean isOperator = term instanceof Term.Lambda || term instanceof Term.OperatorName;
        if (isOperator ? role != Role.OPERATOR : term instanceof Term.Sequent && role != Role.FACT) {
            return context.report(Problem.EXPRESSION_EXPECTED, range,
                    "this selects " + (isOperator ? "an operator" : "an ASSUME ... PROVE") + ", not an expression");
        }
        if (term instanceof Term.Lambda lambda) {
            bind(lambda.parameters(), List.of(), lambda.body());
        } else if (term instanceof Term.OperatorName name) {
            List<Symbol.Parameter> operands = ParameterSymbol.unnamed(name.symbol().arity(), range);
            bind(operands, List.of(), new Term.Apply(range, name.symbol(), ParameterSymbol.passed(operands, range)));
        }
        TermCopy copy = new TermCopy(context.copies);
        List<Symbol.Parameter> parameters = copy.asParameters(formals);
        Term body = copy.of(layered());
        if (context.copies.isSpent()) {
            return context.report(Problem.TOO_COMPLEX, range, "the subexpression names of this module select too much");
        }
        if (parameters.isEmpty()) {
            return body;
        }
        return role == Role.OPERATOR ? new Term.Lambda(range, parameters, body) : applied(parameters, body);
    }

    private Term layered() {
        Term whole = term;
        for (Layer layer : layers.reversed()) {
            Instance instance = layer.instance();
            whole = instance == null ? new Term.Let(term.range(), layer.definitions(), whole)
                    : new Term.Instantiated(term.range(), instance, whole);
        }
        return whole;
    }

    /** The arguments stay outside the body, where no instance's substitutions can reach them. */
    private Term applied(List<Symbol.Parameter> parameters, Term body) {
        DefinitionSymbol operator = new DefinitionSymbol(range.text(), Origin.of(new Name(range, range.text())),
                parameters, new DefinitionSymbol.Traits(context.module, DefinitionSymbol.Form.OPERATOR, false, true),
                null);
        operator.define(body, Map.of());
        return new Term.Let(range, List.of(operator), new Term.Apply(range, operator, List.copyOf(actuals)));
    }
}
