package org.primed.checker.internal.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Analysis;
import org.primed.checker.internal.form.Bits;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Step;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.Universe;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;
import org.primed.language.term.Term;
import org.primed.model.ResolvedModel;
import org.primed.syntax.Range;

/**
 * Turns a model's terms into the lowered form: instances, constants and overrides are substituted, primes are pushed
 * down to variables, and actions become steps. For one thread at a time.
 */
public final class Lowering {
    final Universe universe;
    final Analysis analysis;
    final Names names;
    final Uses uses;
    final Mode plain = new Mode();
    final ValueLowering values = new ValueLowering(this);
    final BinderLowering binders = new BinderLowering(this);
    final CallLowering calls = new CallLowering(this);
    final ApplicationLowering applications = new ApplicationLowering(this);
    final StepLowering steps = new StepLowering(this);
    final Changes changes = new Changes(this);
    final Unfolding unfolding = new Unfolding(this);
    final List<String> variables;
    final int variableCount;

    private final boolean counts;
    private final Map<Range, Integer> counters = new LinkedHashMap<>();
    private final Map<Program.Named, Integer> actions = new LinkedHashMap<>();

    /** With {@code counts}, the form counts the evaluations of expressions. */
    public Lowering(ResolvedModel model, Universe universe, Native.Finder natives, boolean counts) {
        this.universe = universe;
        this.variables = model.specification().root().variables().stream().map(Symbol::name).toList();
        this.variableCount = variables.size();
        this.analysis = new Analysis(variableCount);
        this.names = new Names(model, universe, analysis, natives);
        this.uses = new Uses(names);
        this.counts = counts;
    }

    public List<String> variables() {
        return variables;
    }

    public Analysis analysis() {
        return analysis;
    }

    /** A term of the root module. */
    public Site site(Term term) {
        return new Site(term, names.root.moduleScope);
    }

    /** A use of a definition without parameters, so that an override of it applies. */
    public Site site(Definition definition) {
        return site(new Term.Apply(definition.body().range(), definition, List.of()));
    }

    public Expr value(Site site) {
        return values.lower(site.term(), site.env(), plain);
    }

    /** The conjunction of the parts, as a step that assigns the initial state. */
    public Step initial(Range range, List<Temporal.Leaf> parts) {
        var lowered = new ArrayList<Step>();
        Bits assigned = Bits.NONE;
        for (Temporal.Leaf part : parts) {
            Site site = part.shape().site;
            lowered.add((Step) bind(part, steps.lower(site.term(), site.env(), plain.initial(), assigned)));
            assigned = assigned.or(Steps.surelyAssigned(lowered.getLast()));
        }
        return Steps.junction(range, true, lowered);
    }

    /** Splits the next-state relation into actions, which {@link #actions} then lists. */
    public Step next(Site site, String name) {
        return new ActionSplitter(this).split(site.term(), site.env(), name, List.of());
    }

    /** One step into a name or a LET, with arguments passed by name; null for any other term. */
    public @Nullable Site unfold(Site site) {
        Unfolding.Opened opened = unfolding.open(site.term(), site.env(), null, false);
        return opened == null ? null : new Site(opened.term(), opened.env());
    }

    /** Binds the quantified names of a leaf around what was lowered from it. */
    public static Node bind(Temporal.Leaf leaf, Node lowered) {
        Node result = lowered;
        for (int i = 0; i < leaf.arguments().size(); i++) {
            result = Nodes.let(leaf.shape().parameters.get(i),
                    new Expr.Constant(lowered.range(), leaf.arguments().get(i)), result);
        }
        return result;
    }

    public boolean mayHavePrimes(Site site) {
        return Uses.readsNext(uses.of(site.term(), site.env()), plain);
    }

    /** Numbers an action, from 0 on. */
    public int action(String name, Range range) {
        return actions.computeIfAbsent(new Program.Named(name, range), _ -> actions.size());
    }

    public List<Program.Named> actions() {
        return List.copyOf(actions.keySet());
    }

    /** The expression of each counter. */
    public List<Range> counters() {
        return List.copyOf(counters.keySet());
    }

    Expr counted(Range range, Expr expr) {
        if (!counts || range.source().path() == null || expr instanceof Expr.Counted && expr.range().equals(range)) {
            return expr;
        }
        return new Expr.Counted(range, counters.computeIfAbsent(range, _ -> counters.size()), expr);
    }
}
