package org.primed.language.internal.level;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DefinedSymbol;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.internal.symbol.ResolvedInstance;
import org.primed.language.internal.symbol.Summary;
import org.primed.language.internal.symbol.Use;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;

/**
 * One walk over some units. A recursive definition is read before it is summarised, so walks are repeated until no
 * such summary grows, and only the last one's faults count.
 */
final class Pass {
    private final TermLevels terms = new TermLevels(this);
    private final List<Fault> faults = new ArrayList<>();
    private final Set<DefinedSymbol> read = new HashSet<>();
    private final Set<ResolvedInstance> checked = new HashSet<>();
    private boolean isSettled = true;

    private record Fault(Problem problem, Range range, String message) { }

    boolean isSettled() {
        return isSettled;
    }

    void reportTo(Findings findings) {
        for (Fault fault : faults) {
            findings.report(fault.problem(), fault.range(), fault.message());
        }
    }

    void report(Problem problem, Range range, String message) {
        faults.add(new Fault(problem, range, message));
    }

    /** {@code subject} is what is passed, and {@code user} the operator or module that it is passed to. */
    void report(Application.Excess excess, Range range, String subject, String user) {
        report(Problem.LEVEL_TOO_HIGH, range, excess.operand() < 0
                ? subject + Words.tooHigh(excess.found(), excess.ceiling())
                : user + " gives this operator " + Words.noun(excess.found()) + " as argument " + (excess.operand() + 1)
                        + ", where it takes at most " + Words.noun(excess.ceiling()));
    }

    Summary read(DefinedSymbol symbol) {
        read.add(symbol);
        return symbol.summary();
    }

    Summary summarise(Term term) {
        return terms.summarise(term);
    }

    Summary define(DefinedSymbol symbol) {
        if (symbol instanceof DefinitionSymbol definition && definition.from() != null) {
            instantiate(definition.from().instance());
        }
        Summary summary = terms.summarise(symbol.body(), symbol.parameters());
        if (symbol instanceof DefinitionSymbol definition && definition.isRecursive()) {
            summary = withoutPrimedParameters(definition, summary);
        }
        if (read.contains(symbol) && summary.weight() > symbol.summary().weight()) {
            isSettled = false;
        }
        symbol.summarise(summary);
        return summary;
    }

    /** Checks an instance's substitutions, once, and returns what they in turn demand. */
    Summary instantiate(ResolvedInstance instance) {
        if (!checked.add(instance)) {
            return Summary.least(List.of());
        }
        List<Symbol> targets = List.copyOf(instance.substitutions().keySet());
        List<Term> terms = List.copyOf(instance.substitutions().values());
        List<Summary> replacements = new ArrayList<>();
        Tally module = new Tally();
        module.include(instance.module().summary(), Use.NONE);
        for (int i = 0; i < targets.size(); i++) {
            replacements.add(summarise(terms.get(i)));
            if (!instance.module().isConstant()) {
                module.use(targets.get(i), Use.atMost(targets.get(i).level()));
            }
        }
        instance.summarise(replacements);
        Application application = new Application(module.close(Level.CONSTANT, targets), replacements);
        Tally demanded = new Tally();
        application.addTo(demanded, Use.NONE);
        Set<Integer> faulted = new HashSet<>();
        for (Application.Excess excess : application.excesses()) {
            if (faulted.add(excess.argument())) {
                String user = "module " + instance.moduleName();
                report(excess, terms.get(excess.argument()).range(),
                        "what replaces " + Words.quoted(targets.get(excess.argument()).name()) + " of " + user, user);
            }
        }
        for (int i = 0; i < targets.size(); i++) {
            if (!faulted.contains(i)) {
                requireLeibniz(targets.get(i), terms.get(i), replacements.get(i));
            }
        }
        return demanded.close(Level.CONSTANT, List.of());
    }

    private void requireLeibniz(Symbol target, Term term, Summary replacement) {
        for (Use argument : replacement.arguments()) {
            if (!argument.isLeibniz()) {
                report(Problem.NON_LEIBNIZ_SUBSTITUTION, term.range(), "this operator cannot replace "
                        + Words.quoted(target.name()) + ": it puts an argument under a prime, ENABLED or a temporal "
                        + "operator, so equal arguments need not give equal results");
                return;
            }
        }
    }

    private Summary withoutPrimedParameters(DefinitionSymbol definition, Summary summary) {
        List<Use> arguments = new ArrayList<>(summary.arguments());
        for (int i = 0; i < arguments.size(); i++) {
            Use use = arguments.get(i);
            if (Tally.exceeds(Level.ACTION, use.ceiling())) {
                Symbol parameter = definition.parameters().get(i);
                report(Problem.RECURSIVE_PRIME, parameter.range(), "the RECURSIVE operator "
                        + Words.quoted(definition.name()) + " cannot prime its parameter "
                        + Words.quoted(parameter.name()));
                arguments.set(i, new Use(Level.ACTION, use.counts(), use.isLeibniz(), use.slots()));
            }
        }
        return new Summary(summary.level(), summary.parameters(), arguments, summary.free(), summary.demands());
    }
}
