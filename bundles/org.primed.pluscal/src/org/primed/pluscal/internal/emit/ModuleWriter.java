package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.primed.pluscal.TranslatorOptions;
import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.layout.Printer;
import org.primed.pluscal.internal.rewrite.Steps;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Unit;
import org.primed.syntax.Range;

/** Writes the declarations and definitions of a translation, in order. */
public final class ModuleWriter {
    private final Context context;
    private final Algorithm algorithm;
    private final TranslatorOptions options;
    private final List<Doc> lines = new ArrayList<>();
    private final Map<String, Range> actions = new HashMap<>();

    private ModuleWriter(Algorithm algorithm, TranslatorOptions options) {
        this.context = Context.of(algorithm);
        this.algorithm = algorithm;
        this.options = options;
    }

    /** Expects macros to be expanded, labels added and the rules checked. */
    public static Output write(Algorithm algorithm, TranslatorOptions options) {
        return new ModuleWriter(algorithm, options).write();
    }

    private Output write() {
        if (context.variables().all().isEmpty()) {
            throw new Refusal("pluscal-syntax", algorithm.threads().getFirst().name().range(),
                    "The algorithm has no variables.");
        }
        boolean defaultValue = Stream.concat(algorithm.globals().stream(),
                algorithm.units().stream().flatMap(unit -> unit.locals().stream())).anyMatch(v -> v.value() == null);
        context.names().renamings().forEach(sentence -> lines.add(Doc.word("\\* " + sentence)));
        if (defaultValue) {
            lines.add(Doc.word("CONSTANT defaultInitValue"));
        }
        declarations();
        define("vars", Doc.list(context.variables().all()).between("<< ", " >>"));
        if (algorithm.hasProcesses()) {
            define("ProcSet", InitialState.processSet(context));
        }
        define("Init", InitialState.predicate(context));
        algorithm.units().forEach(this::unit);
        specification();
        return new Output(Printer.print(new Doc.Stack(lines), options.lineWidth(), algorithm.range()), actions,
                defaultValue, context.control().canTerminate());
    }

    private void declarations() {
        Expr definitions = algorithm.definitions();
        if (definitions == null) {
            declare(context.variables().all());
            return;
        }
        declare(context.variables().shared());
        paragraph(Doc.stack(Doc.word("(* define statement *)"), context.global().write(definitions)));
        declare(context.variables().local());
    }

    private void declare(Collection<String> variables) {
        if (!variables.isEmpty()) {
            paragraph(Doc.list(variables).after(variables.size() == 1 ? "VARIABLE " : "VARIABLES "));
        }
    }

    private void unit(Unit unit) {
        boolean main = unit.kind() instanceof Unit.Main;
        String unitName = main ? "Next" : context.names().unit(unit);
        Actions writer = new Actions(context, unit, context.inside(unit));
        for (Steps.Step step : Steps.of(unit)) {
            String name = context.control().usesPc() ? context.names().label(unit, step.label().name()) : unitName;
            action(unit, name, writer.action(step), step.label().range());
        }
        if (context.control().usesPc() && !main) {
            action(unit, unitName, Doc.infix("\\/", steps(unit)), unit.name().range());
        }
    }

    private List<Doc> steps(Unit unit) {
        return Steps.of(unit).stream().map(step -> context.names().label(unit, step.label().name()))
                .map(action -> Doc.word(context.applied(unit, action))).toList();
    }

    private void action(Unit unit, String name, Doc body, Range origin) {
        actions.put(name, origin);
        paragraph(body.after(context.applied(unit, name) + " == ").from(origin));
    }

    private void specification() {
        boolean stutters = context.control().canTerminate() && options.doneDisjunct();
        Doc done = Doc.word(algorithm.hasProcesses() ? "\\A self \\in ProcSet: pc[self] = \"Done\"" : "pc = \"Done\"");
        if (stutters) {
            lines.add(Doc.word("(* Stuttering at the end keeps termination from counting as deadlock. *)"));
            define("Terminating", Doc.conjunction(List.of(done, Doc.word("UNCHANGED vars"))));
        }
        if (context.control().usesPc() || algorithm.hasProcesses()) {
            List<Doc> disjuncts = nextDisjuncts();
            if (stutters) {
                disjuncts.add(Doc.word("Terminating"));
            }
            List<Doc> rows = new ArrayList<>();
            disjuncts.forEach(disjunct -> rows.add(rows.isEmpty() ? disjunct : disjunct.after("   \\/ ")));
            define("Next", new Doc.Stack(rows));
        }
        List<Doc> conjuncts = new ArrayList<>(List.of(Doc.word("Init /\\ [][Next]_vars")));
        conjuncts.addAll(new FairnessConditions(context, options).conjuncts());
        define("Spec", Doc.conjunction(conjuncts));
        if (context.control().canTerminate()) {
            define("Termination", done.between("<>(", ")"));
        }
    }

    private List<Doc> nextDisjuncts() {
        List<Doc> plain = new ArrayList<>();
        List<Doc> procedures = new ArrayList<>();
        List<Doc> sets = new ArrayList<>();
        for (Unit unit : algorithm.units()) {
            Doc action = Doc.word(context.applied(unit, context.names().unit(unit)));
            switch (unit.kind()) {
                case Unit.Main _ -> plain.addAll(steps(unit));
                case Unit.Procedure _ -> (algorithm.hasProcesses() ? procedures : plain).add(action);
                case Unit.Process process when process.set() ->
                    sets.add(exists(context.global().write(process.identity()), action));
                case Unit.Process _ -> plain.add(action);
            }
        }
        List<Doc> disjuncts = new ArrayList<>();
        if (!plain.isEmpty()) {
            disjuncts.add(Doc.infix("\\/", plain));
        }
        if (!procedures.isEmpty()) {
            disjuncts.add(exists(Doc.word("ProcSet"), Doc.infix("\\/", procedures)));
        }
        disjuncts.addAll(sets);
        return disjuncts;
    }

    private static Doc exists(Doc set, Doc action) {
        return Doc.row(set.between("(\\E self \\in ", ": "), action, Doc.word(")"));
    }

    private void define(String name, Doc body) {
        paragraph(body.after(name + " == "));
    }

    private void paragraph(Doc doc) {
        lines.add(doc);
        lines.add(Doc.word(""));
    }
}
