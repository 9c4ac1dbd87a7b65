package org.primed.assist.internal.diagnose;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.primed.assist.internal.text.Texts;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Builtin;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/**
 * Finds the branches of a next-state relation that say nothing of a variable's next value. The relation is the action
 * of {@code Init /\ [][Next]_v}, or else the definition called Next; the variables are those that Init mentions.
 */
public final class UnspecifiedVariables {
    /** A branch, and the variables that it leaves out. */
    public record Gap(Range branch, List<String> variables) {
        public Diagnostic diagnostic() {
            int end = Math.min(branch.end(), Texts.endOfLine(branch.source(), branch.start()));
            return Diagnostic.warning("unspecified-variable", new Range(branch.source(), branch.start(), end),
                    "This action does not say what becomes of `" + String.join("`, `", variables) + "`");
        }
    }

    private record Duty(Term action, Set<Symbol> variables) { }

    private final Module root;
    private final Primes primes;
    private final Deque<Duty> duties = new ArrayDeque<>();
    private final Map<Symbol, Set<Set<Symbol>>> entered = new HashMap<>();
    private final Map<Range, Gap> gaps = new LinkedHashMap<>();

    private UnspecifiedVariables(Module root) {
        this.root = root;
        primes = new Primes(root.variables());
    }

    /** None while there are errors, which may hide a prime. */
    public static List<Gap> in(Specification specification) {
        return specification.hasErrors() ? List.of() : new UnspecifiedVariables(specification.root()).find();
    }

    private List<Gap> find() {
        for (Symbol symbol : root.symbols()) {
            if (symbol instanceof Symbol.Definition definition && definition.level() == Level.TEMPORAL
                    && !definition.isStatement() && isOwn(definition.body())) {
                addRelationOf(operands(definition.body(), Builtin.AND));
            }
        }
        if (duties.isEmpty() && root.lookup("Init") instanceof Symbol.Definition init
                && root.lookup("Next") instanceof Symbol.Definition next && next.level() == Level.ACTION) {
            duties.add(new Duty(next.body(), primes.readIn(init.body())));
        }
        while (!duties.isEmpty()) {
            Duty duty = duties.poll();
            if (!duty.variables().isEmpty() && isOwn(duty.action())) {
                check(duty.action(), duty.variables());
            }
        }
        Optional<Range> translation = gaps.isEmpty() ? Optional.empty() : PlusCal.translationRange(root.source());
        return gaps.values().stream().filter(gap -> translation
                .filter(generated -> Texts.touches(generated, gap.branch().start())).isEmpty()).toList();
    }

    private void addRelationOf(List<Term> conjuncts) {
        List<Term> actions = conjuncts.stream().flatMap(conjunct -> operands(conjunct, Builtin.ALWAYS).stream())
                .flatMap(step -> operands(step, Builtin.ACTION_OR_STUTTER).stream().limit(1)).toList();
        if (actions.size() == 1 && conjuncts.getFirst() instanceof Term.Apply init
                && init.symbol().level() == Level.STATE) {
            duties.add(new Duty(actions.getFirst(), primes.readIn(init)));
        }
    }

    private void check(Term action, Set<Symbol> needed) {
        List<Term> branches = branches(action);
        if (!branches.isEmpty()) {
            Set<Symbol> open = action instanceof Term.Primitive choice && choice.operator() == Builtin.IF
                    ? without(needed, choice.operands().subList(0, 1)) : needed;
            branches.forEach(branch -> duties.add(new Duty(branch, open)));
        } else if (action instanceof Term.Apply apply && apply.symbol() instanceof Symbol.Definition definition
                && definition.level() == Level.ACTION && definition.original() == null && isOwn(definition.body())) {
            Set<Symbol> open = without(needed, apply.arguments());
            if (entered.computeIfAbsent(definition, _ -> new HashSet<>()).add(open)) {
                duties.add(new Duty(definition.body(), open));
            }
        } else if (!isNeverTaken(action)) {
            checkConjunction(action, needed);
        }
    }

    private void checkConjunction(Term action, Set<Symbol> needed) {
        Set<Symbol> missing = without(needed, List.of(action));
        if (!missing.isEmpty()) {
            gaps.putIfAbsent(action.range(), new Gap(action.range(),
                    root.variables().stream().filter(missing::contains).map(Symbol::name).toList()));
            return;
        }
        List<Term> parts = operands(action, Builtin.AND).stream().filter(part -> !primes.primedIn(part).isEmpty())
                .toList();
        for (Term part : parts) {
            duties.add(new Duty(part, without(needed, parts.stream().filter(other -> other != part).toList())));
        }
    }

    private Set<Symbol> without(Set<Symbol> variables, List<Term> actions) {
        var rest = new HashSet<>(variables);
        actions.forEach(action -> rest.removeAll(primes.primedIn(action)));
        return rest;
    }

    private boolean isOwn(Term term) {
        return term.range().source() == root.source();
    }

    private static List<Term> branches(Term term) {
        return switch (term) {
            case Term.Let let -> List.of(let.body());
            case Term.Binding binding when binding.binder() == Term.Binder.EXISTS -> List.of(binding.body());
            case Term.Primitive choice when choice.operator() == Builtin.IF -> choice.operands().subList(1, 3);
            case Term.Case choice -> Stream.concat(choice.arms().stream().map(Term.Arm::value),
                    Stream.ofNullable(choice.other())).toList();
            default -> operands(term, Builtin.OR);
        };
    }

    /** Branches that are written to fail: FALSE, or a call such as {@code Assert(FALSE, "...")}. */
    private static boolean isNeverTaken(Term action) {
        return Stream.concat(Stream.of(action), operands(action, Builtin.AND).stream()).anyMatch(part -> isFalse(part)
                || part instanceof Term.Apply call && call.symbol() instanceof Symbol.Definition called
                        && called.moduleName().equals("TLC")
                        && call.arguments().stream().anyMatch(UnspecifiedVariables::isFalse));
    }

    private static boolean isFalse(Term term) {
        return term instanceof Term.Primitive primitive && primitive.operator() == Builtin.FALSE;
    }

    private static List<Term> operands(Term term, Builtin operator) {
        return term instanceof Term.Primitive primitive && primitive.operator() == operator ? primitive.operands()
                : List.of();
    }
}
