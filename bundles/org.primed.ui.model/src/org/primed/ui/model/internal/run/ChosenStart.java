package org.primed.ui.model.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.primed.checker.State;
import org.primed.language.Specification;
import org.primed.language.term.Builtin;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.language.term.Term;
import org.primed.model.ResolvedModel;
import org.primed.model.ResolvedModel.Assignment;
import org.primed.model.ResolvedModel.Behaviour;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Rewrites a model so that one state is its only initial state. What properties say of initial states is dropped. */
final class ChosenStart {
    private static final String NAME = "Start__State";

    private final ResolvedModel model;

    private ChosenStart(ResolvedModel model) {
        this.model = model;
    }

    /** @throws IOException if the state is not one of this model, as after a change of the spec */
    static ResolvedModel of(ResolvedModel model, State state) throws IOException {
        List<String> variables = model.specification().root().variables().stream().map(Symbol::name).toList();
        if (variables.size() != state.names().size() || !variables.containsAll(state.names())) {
            throw new IOException("The chosen state does not have the variables that the spec has now.");
        }
        var predicate = new StatePredicate(state);
        String declarations = predicate.constants().isEmpty() ? ""
                : "CONSTANTS " + String.join(", ", predicate.constants().values()) + "\n";
        Specification spec = model.specification().extend(List.of(),
                List.of(new Source("chosen state", null, declarations + NAME + " == " + predicate.text())));
        if (spec.hasErrors() || !(spec.root().lookup(NAME) instanceof Definition init)) {
            throw new IOException("A run cannot start from this state. " + spec.diagnostics().stream()
                    .filter(Diagnostic::isError).map(Diagnostic::message).findFirst().orElse(""));
        }
        var assignments = new ArrayList<>(model.assignments());
        predicate.constants().forEach((literal, name) -> {
            if (spec.root().lookup(name) instanceof Symbol constant) {
                assignments.add(new Assignment.ToValue(constant.range(), constant, List.of(), literal));
            }
        });
        var rewriter = new ChosenStart(model);
        return new ResolvedModel(spec, assignments, rewriter.behaviour(init), model.invariants(),
                model.properties().stream().filter(rewriter::isTemporal).map(rewriter::afterTheStart).toList(),
                model.constraints(), model.actionConstraints(), model.view(), model.symmetry(), model.alias(),
                model.postconditions(), model.checksDeadlock());
    }

    private Behaviour behaviour(Definition init) throws IOException {
        return switch (model.behaviour()) {
            case Behaviour.None _ -> throw new IOException("The model has no behaviour to go on with.");
            case Behaviour.InitAndNext pair -> new Behaviour.InitAndNext(init, pair.next());
            case Behaviour.Formula(Definition formula) -> new Behaviour.Formula(new Rewritten(formula,
                    new Term.Primitive(formula.range(), Builtin.AND, List.of(
                            new Term.Apply(init.body().range(), init, List.of()), afterTheStart(formula).body()))));
        };
    }

    private Definition afterTheStart(Definition formula) {
        return new Rewritten(formula, temporalConjuncts(meaning(formula).body()));
    }

    private Term temporalConjuncts(Term term) {
        return switch (term) {
            case Term.Primitive(Range range, Builtin operator, List<Term> operands) when operator == Builtin.AND ->
                    new Term.Primitive(range, operator,
                            operands.stream().filter(this::isTemporal).map(this::temporalConjuncts).toList());
            case Term.Apply(_, Definition used, List<Term> arguments) when arguments.isEmpty() && !used.isRecursive() ->
                    temporalConjuncts(meaning(used).body());
            case Term.Instantiated(Range range, var instance, Term body) ->
                    new Term.Instantiated(range, instance, temporalConjuncts(body));
            case Term.Let(Range range, var definitions, Term body) ->
                    new Term.Let(range, definitions, temporalConjuncts(body));
            default -> term;
        };
    }

    private boolean isTemporal(Definition definition) {
        return meaning(definition).level() == Level.TEMPORAL;
    }

    private boolean isTemporal(Term term) {
        return switch (term) {
            case Term.Primitive primitive -> switch (primitive.operator()) {
                case ALWAYS, EVENTUALLY, LEADS_TO, GUARANTEES, WEAK_FAIRNESS, STRONG_FAIRNESS -> true;
                default -> primitive.operands().stream().anyMatch(this::isTemporal);
            };
            case Term.Apply apply -> apply.symbol() instanceof Definition used && isTemporal(used)
                    || apply.arguments().stream().anyMatch(this::isTemporal);
            case Term.Binding binding -> isTemporal(binding.body());
            case Term.Instantiated instantiated -> isTemporal(instantiated.body());
            case Term.Let let -> isTemporal(let.body());
            case Term.Case choice -> choice.arms().stream().anyMatch(arm -> isTemporal(arm.value()))
                    || choice.other() instanceof Term other && isTemporal(other);
            default -> false;
        };
    }

    /** What the model overrides a definition with, or the definition itself. */
    private Definition meaning(Definition definition) {
        for (Assignment assignment : model.assignments()) {
            if (assignment instanceof Assignment.ToDefinition override && override.target() == definition) {
                return override.replacement();
            }
        }
        return definition;
    }
}
