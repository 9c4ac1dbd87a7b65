package org.primed.proof.internal.probe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primed.checker.EvaluationException;
import org.primed.checker.State;
import org.primed.checker.Value;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.model.ResolvedModel;
import org.primed.proof.NotApplicableException;
import org.primed.proof.internal.context.Place;
import org.primed.proof.internal.text.Sheet;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/**
 * A plan as a specification whose initial states and their successors are the counterexamples. The NEW names are bound
 * by quantifiers, so that primes leave them alone, and one more variable carries their values.
 */
final class Probe {
    private final Claim claim;
    private final Plan plan;
    private final String carrier;
    private final String init;
    private final String next;
    private final List<String> firstNames;
    private final List<String> secondNames;
    private final Sheet sheet = new Sheet();
    private final TreeMap<Integer, Plan.Move> movesByLine = new TreeMap<>();
    private final Source source;
    private int line = 1;

    /** Without {@code negatesGoal}, its states are those that satisfy the assumptions. */
    Probe(Claim claim, Plan plan, List<Symbol.Variable> variables, boolean negatesGoal) {
        this.claim = claim;
        this.plan = plan;
        carrier = claim.fresh("declaredValues");
        init = claim.fresh("StepTestInit");
        next = claim.fresh("StepTestNext");
        firstNames = declaredIn(plan.first);
        secondNames = declaredIn(plan.second);
        write("VARIABLE " + carrier + "\n" + next + " ==");
        for (int i = 0; i < firstNames.size(); i++) {
            write("\\E " + firstNames.get(i) + " \\in {" + carrier + "[" + (i + 1) + "]} :");
        }
        write(plan.second, Unknown.Kind.PRIMED, variables, secondNames);
        movesByLine.put(line, new Plan.Move(claim.goal, null, List.of()));
        write(negatesGoal ? enclosed("FALSE = ", claim.goal.text, "") : "TRUE");
        write(init + " ==");
        write(plan.first, Unknown.Kind.VARIABLE, variables, firstNames);
        write("ENABLED " + next);
        source = new Source("the test", null, sheet.toString());
    }

    ResolvedModel model(ResolvedModel constants) throws NotApplicableException {
        Specification extended = constants.specification().extend(List.of(), List.of(source));
        Place.requireNoErrors(extended);
        return new ResolvedModel(extended, constants.assignments(),
                new ResolvedModel.Behaviour.InitAndNext(definition(extended, init), definition(extended, next)),
                List.of(), List.of(), List.of(), List.of(), null, null, null, List.of(), false);
    }

    /** The move, or the goal, whose evaluation failed. */
    Plan.@Nullable Move culprit(EvaluationException failure) {
        for (Range place : failure.places().reversed()) {
            Map.Entry<Integer, Plan.Move> entry = movesByLine.floorEntry(place.line());
            if (place.source() == source && entry != null
                    && place.endLine() < entry.getKey() + lineCount(entry.getValue())) {
                return entry.getValue();
            }
        }
        return null;
    }

    /** The NEW names, then the variables, then the primed ones. */
    Map<String, Value> values(State state, State successor) {
        Map<String, Value> values = new LinkedHashMap<>();
        addDeclared(firstNames, state, values);
        addDeclared(secondNames, successor, values);
        addVariables(Unknown.Kind.VARIABLE, state, values);
        addVariables(Unknown.Kind.PRIMED, successor, values);
        return values;
    }

    private void write(List<Plan.Move> moves, Unknown.Kind kind, List<Symbol.Variable> variables, List<String> names) {
        for (Plan.Move move : moves) {
            movesByLine.put(line, move);
            write(text(move));
        }
        for (Symbol.Variable variable : variables) {
            Unknown unknown = new Unknown(kind, variable.name());
            if (!plan.known.contains(unknown)) {
                // Nothing reads it, but a state needs a value for it.
                write(unknown.text() + " = FALSE /\\");
            }
        }
        write(new Unknown(kind, carrier).text() + " = <<" + String.join(", ", names) + ">> /\\");
    }

    private void write(String text) {
        sheet.add(text).newLine(0);
        line += (int) text.lines().count();
    }

    private void addDeclared(List<String> names, State state, Map<String, Value> values) {
        List<Value> carried = ((Value.Function) state.values().get(state.names().indexOf(carrier))).values();
        for (int i = 0; i < names.size(); i++) {
            values.put(claim.declared.get(names.get(i)), carried.get(i));
        }
    }

    private void addVariables(Unknown.Kind kind, State state, Map<String, Value> values) {
        for (int i = 0; i < state.names().size(); i++) {
            Unknown unknown = new Unknown(kind, state.names().get(i));
            if (plan.known.contains(unknown)) {
                values.put(unknown.text(), state.values().get(i));
            }
        }
    }

    private static int lineCount(Plan.Move move) {
        return (int) text(move).lines().count();
    }

    private static String text(Plan.Move move) {
        Atom.Generator generator = move.generator();
        if (move.assigned().isEmpty()) {
            // The comparison keeps a place in this text, where the checker may put a definition's body for its name.
            return enclosed("TRUE = ", move.atom().text, " /\\");
        }
        if (generator == null) {
            // Reading what it should have assigned makes it fail in its own place if it has not.
            String assigned = move.assigned().stream().map(Unknown::text).collect(Collectors.joining(", "));
            return enclosed("", move.atom().text, " /\\ {<<" + assigned + ">>} # {} /\\");
        }
        if (generator.targets().getFirst().kind() != Unknown.Kind.DECLARED) {
            return enclosed(generator.pattern() + " \\in ", generator.set(), " /\\");
        }
        // The quantifier reaches to the end of the text, so a short one before it fails in its stead.
        String binder = enclosed("\\E " + generator.pattern() + " \\in ", generator.set(), " :");
        return enclosed("TRUE = ", binder + " TRUE", " /\\") + "\n" + binder;
    }

    private static String enclosed(String before, String text, String after) {
        return new Sheet().add(before + "(").add(text).add(")" + after).toString();
    }

    private static List<String> declaredIn(List<Plan.Move> moves) {
        return moves.stream().flatMap(move -> move.assigned().stream())
                .filter(unknown -> unknown.kind() == Unknown.Kind.DECLARED).map(Unknown::name).toList();
    }

    private static Symbol.Definition definition(Specification specification, String name) {
        return (Symbol.Definition) Objects.requireNonNull(specification.root().lookup(name));
    }
}
