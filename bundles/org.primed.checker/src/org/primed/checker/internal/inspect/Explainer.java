package org.primed.checker.internal.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.primed.checker.Inspector;
import org.primed.checker.Value;
import org.primed.checker.internal.lower.Env;
import org.primed.checker.internal.lower.Site;
import org.primed.checker.internal.program.Workspace;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Exchange;
import org.primed.checker.internal.value.Sequences;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;
import org.primed.language.term.Builtin;
import org.primed.language.term.Term;

/** Finds the parts of a false formula that make it false. */
final class Explainer {
    private static final int MAX_WITNESSES = 5;
    private static final int MAX_DEPTH = 60;

    private final Workspace workspace;
    private final Function<Site, Val> values;
    private int depth;

    Explainer(Workspace workspace, Function<Site, Val> values) {
        this.workspace = workspace;
        this.values = values;
    }

    List<Inspector.Reason> whyFalse(Site formula) {
        return holds(formula) ? List.of() : List.of(reason(formula, Map.of()));
    }

    private boolean holds(Site formula) {
        return Values.truth(values.apply(formula));
    }

    private Inspector.Reason reason(Site formula, Map<String, Value> bound) {
        var shown = new LinkedHashMap<>(bound);
        if (formula.term() instanceof Term.Primitive relation && isComparison(relation.operator())
                || formula.term() instanceof Term.Apply && workspace.lowering.unfold(formula) == null) {
            showOperands(formula, shown);
        }
        depth++;
        List<Inspector.Reason> causes = depth > MAX_DEPTH ? List.of() : causes(formula);
        depth--;
        return new Inspector.Reason(formula.term().range(), shown, causes);
    }

    private List<Inspector.Reason> causes(Site formula) {
        if (formula.term() instanceof Term.Primitive primitive) {
            return causes(formula, primitive);
        }
        if (formula.term() instanceof Term.Binding binding && binding.binder() == Term.Binder.FOR_ALL) {
            return witnesses(formula, binding, false);
        }
        Site opened = workspace.lowering.unfold(formula);
        if (opened == null) {
            return List.of();
        }
        // A list of conjuncts says no more than the name that it defines.
        boolean list = opened.term() instanceof Term.Primitive junction && junction.operator() == Builtin.AND
                || opened.term() instanceof Term.Let || opened.term() instanceof Term.Instantiated;
        return list ? causes(opened) : List.of(reason(opened, Map.of()));
    }

    private List<Inspector.Reason> causes(Site formula, Term.Primitive primitive) {
        List<Site> operands = primitive.operands().stream().map(formula::at).toList();
        return switch (primitive.operator()) {
            case AND, OR -> operands.stream().filter(this::isFalse).map(part -> reason(part, Map.of())).toList();
            case IMPLIES -> whyFalse(operands.get(1));
            case ACTION_OR_STUTTER -> whyFalse(operands.get(0));
            case IF -> whyFalse(operands.get(holds(operands.get(0)) ? 1 : 2));
            case NOT -> operands.get(0).term() instanceof Term.Binding some && some.binder() == Term.Binder.EXISTS
                    ? witnesses(formula, some, true) : List.of();
            default -> List.of();
        };
    }

    /** A conjunct after a false one may have no value. */
    private boolean isFalse(Site formula) {
        try {
            return !holds(formula);
        } catch (EvalError undefined) {
            return false;
        }
    }

    /** The first few values of the quantified names for which the body has the given truth value. */
    private List<Inspector.Reason> witnesses(Site outer, Term.Binding binding, boolean truth) {
        var generators = new ArrayList<Term.Bounds>();
        for (Term.Bounds bounds : binding.bounds()) {
            if (bounds.isTuple()) {
                generators.add(bounds);
            } else {
                bounds.names().forEach(name -> generators.add(new Term.Bounds(List.of(name), false, bounds.set())));
            }
        }
        var found = new ArrayList<Inspector.Reason>();
        forEachChoice(generators, outer.at(binding.body()), Map.of(), (body, bound) -> {
            if (holds(body) == truth) {
                found.add(truth ? new Inspector.Reason(body.term().range(), bound, List.of()) : reason(body, bound));
            }
            return found.size() == MAX_WITNESSES;
        });
        return found;
    }

    private boolean forEachChoice(List<Term.Bounds> generators, Site body, Map<String, Value> bound,
            BiPredicate<Site, Map<String, Value>> visitor) {
        if (generators.isEmpty()) {
            return visitor.test(body, bound);
        }
        Term.Bounds first = generators.get(0);
        Val set = values.apply(body.at(Objects.requireNonNull(first.set())));
        return Sets.anyMatch(workspace.universe, set, element -> {
            Env env = body.env();
            var more = new LinkedHashMap<>(bound);
            for (int i = 0; i < first.names().size(); i++) {
                Val value = first.isTuple() ? Sequences.component(element, i, first.names().size()) : element;
                env = env.bind(first.names().get(i), value);
                more.put(first.names().get(i).name(), Exchange.export(value));
            }
            return forEachChoice(generators.subList(1, generators.size()), new Site(body.term(), env), more, visitor);
        });
    }

    private void showOperands(Site formula, Map<String, Value> shown) {
        List<Term> operands = formula.term() instanceof Term.Apply apply ? apply.arguments()
                : ((Term.Primitive) formula.term()).operands();
        for (Term operand : operands) {
            boolean obvious = operand instanceof Term.Numeral || operand instanceof Term.Text
                    || operand instanceof Term.Lambda || operand instanceof Term.OperatorName;
            if (!obvious) {
                shown.putIfAbsent(operand.range().text(), Exchange.export(values.apply(formula.at(operand))));
            }
        }
    }

    private static boolean isComparison(Builtin operator) {
        return Set.of(Builtin.EQUAL, Builtin.NOT_EQUAL, Builtin.IN, Builtin.NOT_IN, Builtin.SUBSET_OR_EQUAL,
                Builtin.EQUIVALENT).contains(operator);
    }
}
