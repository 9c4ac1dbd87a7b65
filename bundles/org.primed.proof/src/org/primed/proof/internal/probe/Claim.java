package org.primed.proof.internal.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.model.ResolvedModel;
import org.primed.proof.NotApplicableException;
import org.primed.proof.internal.context.Context;
import org.primed.proof.internal.context.Premise;
import org.primed.proof.internal.formula.Clause;
import org.primed.proof.internal.formula.Core;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.FreshNames;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Meanings;
import org.primed.proof.internal.formula.Scope;
import org.primed.proof.internal.formula.Splits;
import org.primed.proof.internal.formula.Unfolder;
import org.primed.proof.internal.formula.UnwritableException;
import org.primed.proof.internal.text.Printer;
import org.primed.proof.internal.text.Sheet;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** An obligation as texts that mean the same at the end of a model's module: flat assumptions, and a goal. */
final class Claim {
    private static final int MAX_ATOMS = 2000;

    final List<Atom> atoms = new ArrayList<>();
    final Atom goal;
    /** The NEW names, as they are called here, each with the name that the user knows. */
    final Map<String, String> declared = new LinkedHashMap<>();

    /** The hypotheses that cannot be evaluated at all, such as temporal ones. */
    private final List<String> untestable = new ArrayList<>();
    private final Set<Atom> consequences = new HashSet<>();
    private final Specification specification;
    private final Reads reads;
    private final Unfolder unfolder;

    Claim(Context context, ResolvedModel model) throws NotApplicableException {
        specification = model.specification();
        reads = new Reads(model);
        Map<Symbol, String> aliases = new HashMap<>();
        context.premises().forEach(premise -> premise.declared().forEach(symbol -> declare(symbol, aliases)));
        unfolder = new Unfolder(
                new Meanings(new Scope(context.meanings().scope().index(), specification.root().symbols(), aliases)),
                model.assignments().stream().map(ResolvedModel.Assignment::target).collect(Collectors.toSet()));
        List<Formula> assumptions = new ArrayList<>();
        Formula conclusion = conclusion(context.goal(), assumptions);
        for (Premise premise : context.premises()) {
            if (premise.formula() instanceof Formula formula) {
                assume(formula, premise.kind() == Premise.Kind.CONSEQUENCE);
            } else if (premise.kind() == Premise.Kind.HYPOTHESIS) {
                untestable.add(premise.text());
            }
        }
        assumptions.forEach(formula -> assume(formula, false));
        try {
            goal = atom(conclusion, List.of());
        } catch (UnwritableException problem) {
            throw new NotApplicableException("The goal cannot be tested: " + problem.reason() + ".");
        }
    }

    /** The hypotheses that a plan ignores. An earlier step can bound a search, but cannot make a goal true. */
    List<String> uncheckedBy(Plan plan) {
        return Lists.joined(untestable,
                plan.left.stream().filter(atom -> !consequences.contains(atom)).map(atom -> atom.text).toList());
    }

    /** A name that is free at the end of the module, and in each text. */
    String fresh(String wanted) {
        return FreshNames.first(wanted, name -> isTaken(name) || goal.text.contains(name)
                || atoms.stream().anyMatch(atom -> atom.text.contains(name)));
    }

    private boolean isTaken(String name) {
        return specification.root().lookup(name) != null || declared.containsKey(name);
    }

    /** A declared variable or operator gets no name, so that a formula with one cannot be written. */
    private void declare(Symbol symbol, Map<Symbol, String> aliases) {
        if (symbol.arity() == 0 && symbol.level() == Level.CONSTANT) {
            String name = FreshNames.first(symbol.name(), this::isTaken);
            aliases.put(symbol, name);
            declared.put(name, symbol.name());
        }
    }

    /** Moves what a goal assumes and quantifies over to the assumptions. */
    private Formula conclusion(Formula formula, List<Formula> assumptions) {
        Core core = unfolder.unfold(formula);
        if (core.operator() == Operator.IMPLIES) {
            assumptions.add(core.operands().getFirst());
            return conclusion(core.operands().getLast(), assumptions);
        }
        if (!Splits.isQuantified(core, Expr.Quantifier.FOR_ALL)) {
            return formula;
        }
        Splits.Branch parts = Splits.bind(core, unfolder, declared.keySet());
        for (Clause clause : parts.before()) {
            switch (clause) {
                case Clause.Assume(Formula assumed) -> assumptions.add(assumed);
                case Clause.Declare(String name, Formula set) -> {
                    declared.put(name, name);
                    if (set != null) {
                        assumptions.add(Formula.of(Operator.IN, new Formula.Word(name), set));
                    }
                }
            }
        }
        return conclusion(parts.formula(), assumptions);
    }

    private void assume(Formula formula, boolean isConsequence) {
        Core core = unfolder.unfold(formula);
        List<Formula> conjuncts = conjuncts(core, formula);
        if (!conjuncts.isEmpty() && atoms.size() < MAX_ATOMS) {
            conjuncts.forEach(conjunct -> assume(conjunct, isConsequence));
            return;
        }
        try {
            atoms.add(atom(formula, generators(core)));
            if (isConsequence) {
                consequences.add(atoms.getLast());
            }
        } catch (UnwritableException problem) {
            if (!isConsequence) {
                untestable.add(formula instanceof Formula.Written written ? Sheet.excerpt(written.expr().range())
                        : "(* " + problem.reason() + " *)");
            }
        }
    }

    /** Also the body of a definition that only names another. */
    private List<Formula> conjuncts(Core core, Formula formula) {
        if (core.operator() == Operator.AND) {
            return core.operands();
        }
        Formula body = core.isPrimed() ? Formula.of(Operator.PRIME, core.formula()) : core.formula();
        return unfolder.isNamed(formula) && unfolder.isNamed(body) ? List.of(body) : List.of();
    }

    private List<Atom.Generator> generators(Core core) {
        List<Atom.Generator> generators = new ArrayList<>();
        List<Formula> sides = core.operands();
        switch (core.operator()) {
            case IN -> generate(sides.getFirst(), "", sides.getLast(), "", generators);
            case SUBSET_OR_EQUAL -> generate(sides.getFirst(), "SUBSET (", sides.getLast(), ")", generators);
            case EQUAL -> {
                generate(sides.getFirst(), "{", sides.getLast(), "}", generators);
                generate(sides.getLast(), "{", sides.getFirst(), "}", generators);
            }
            case null, default -> { }
        }
        return generators;
    }

    private void generate(Formula pattern, String opener, Formula bound, String closer, List<Atom.Generator> into) {
        Core core = unfolder.unwrap(pattern);
        List<Unknown> targets = new ArrayList<>();
        boolean isTuple = core.formula() instanceof Formula.Tuple || core.syntax() instanceof Expr.Tuple;
        List<Formula> elements = core.formula() instanceof Formula.Tuple tuple ? tuple.elements()
                : core.syntax() instanceof Expr.Tuple tuple ? tuple.elements().stream().map(core::part).toList()
                : List.of(pattern);
        for (Formula element : elements) {
            Unknown unknown = unknown(element);
            if (unknown == null || targets.contains(unknown) || isTuple && unknown.kind() != Unknown.Kind.DECLARED) {
                return;
            }
            targets.add(unknown);
        }
        String names = targets.stream().map(Unknown::text).collect(Collectors.joining(", "));
        Atom set = atom(bound, List.of());
        into.add(new Atom.Generator(targets, isTuple ? "<<" + names + ">>" : names,
                new Sheet().add(opener + "(").add(set.text).add(")" + closer).toString(), set.reads,
                closer.equals("}")));
    }

    private @Nullable Unknown unknown(Formula formula) {
        Core core = unfolder.unwrap(formula);
        String name = printer().text(core.formula());
        if (declared.containsKey(name)) {
            return new Unknown(Unknown.Kind.DECLARED, name);
        }
        return specification.root().lookup(name) instanceof Symbol.Variable
                ? new Unknown(core.isPrimed() ? Unknown.Kind.PRIMED : Unknown.Kind.VARIABLE, name) : null;
    }

    private Atom atom(Formula formula, List<Atom.Generator> generators) {
        String text = printer().text(formula);
        Specification.Defined defined = specification.define("assumption", List.copyOf(declared.keySet()),
                new Source("assumption", null, text));
        Symbol.Definition definition = defined.definition();
        for (Diagnostic diagnostic : defined.diagnostics()) {
            if (diagnostic.isError()) {
                throw new UnwritableException(diagnostic.message());
            }
        }
        if (definition.level() == Level.TEMPORAL) {
            throw new UnwritableException("it is a temporal formula");
        }
        Set<Unknown> unknowns = new HashSet<>();
        for (Reads.Read read : reads.of(definition)) {
            String name = read.symbol().name();
            if (definition.parameters().contains(read.symbol())) {
                unknowns.add(new Unknown(Unknown.Kind.DECLARED, name));
            } else if (read.symbol() instanceof Symbol.Variable) {
                unknowns.add(new Unknown(read.isPrimed() ? Unknown.Kind.PRIMED : Unknown.Kind.VARIABLE, name));
            }
        }
        return new Atom(text, unknowns, generators);
    }

    private Printer printer() {
        return new Printer(unfolder.meanings(), declared.keySet());
    }
}
