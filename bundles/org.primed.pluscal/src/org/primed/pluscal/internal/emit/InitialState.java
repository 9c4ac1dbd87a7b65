package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Declaration;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Unit;

/** Writes ProcSet and Init. */
final class InitialState {
    private final Context context;
    private final Algorithm algorithm;
    private final List<Doc> lines = new ArrayList<>();

    private InitialState(Context context) {
        this.context = context;
        this.algorithm = context.algorithm();
    }

    static Doc processSet(Context context) {
        List<Doc> sets = new ArrayList<>();
        for (Unit unit : context.algorithm().threads()) {
            if (unit.kind() instanceof Unit.Process process) {
                Doc identity = context.global().write(process.identity());
                sets.add(process.set() ? identity.between("(", ")") : identity.between("{", "}"));
            }
        }
        return Doc.infix("\\cup", sets);
    }

    static Doc predicate(Context context) {
        return new InitialState(context).predicate();
    }

    private Doc predicate() {
        section("Global variables", algorithm.globals(), global -> plain(context.global(), global));
        for (Unit unit : algorithm.units()) {
            section((unit.isProcedure() ? "Procedure " : "Process ") + context.names().unit(unit), unit.locals(),
                    local -> context.takesSelf(unit) ? forEachProcess(unit, local)
                            : plain(context.inside(unit), local));
        }
        if (!algorithm.procedures().isEmpty()) {
            lines.add(everywhere(Doc.word("<< >>")).after("/\\ stack = "));
        }
        if (context.control().usesPc()) {
            lines.add(everywhere(entryLabel()).after("/\\ pc = "));
        }
        return new Doc.Stack(lines);
    }

    private void section(String title, List<Declaration> declarations, Function<Declaration, Doc> writer) {
        if (!declarations.isEmpty()) {
            lines.add(Doc.word("(* " + title + " *)"));
        }
        declarations.forEach(variable -> lines.add(writer.apply(variable).from(variable.range()).after("/\\ ")));
    }

    private static Doc plain(Expressions expressions, Declaration variable) {
        return expressions.initialValue(variable, Set.of(), true)
                .after(expressions.variable(variable.name()) + (variable.member() ? " \\in " : " = "));
    }

    private Doc forEachProcess(Unit unit, Declaration variable) {
        Expressions expressions = context.inside(unit);
        String name = expressions.variable(variable.name());
        Doc domain = unit.kind() instanceof Unit.Process process ? context.global().write(process.identity())
                : Doc.word("ProcSet");
        Expr value = variable.value();
        if (variable.member() && value != null && value.mentions(Expressions.SELF)) {
            Doc set = expressions.rightSide(value, Set.of());
            String choice = name + "_choice";
            Doc union = Doc.row(set.after("UNION {"), domain.between(" : self \\in ", "}"));
            return Doc.stack(Doc.row(domain.between(choice + " \\in [", " -> "), union, Doc.word("] :")),
                    Doc.row(domain.between("  \\A self \\in ", " : " + choice + "[self] \\in "), set))
                    .between(name + " \\in {", "}");
        }
        if (variable.member()) {
            // One set serves all the processes, so any of them stands in for self in subscripts.
            Expressions anyProcess = expressions.withSelf(domain.between("CHOOSE self \\in ", " : TRUE"));
            return Doc.row(domain.between(name + " \\in [", " -> "), anyProcess.initialValue(variable, Set.of(), false),
                    Doc.word("]"));
        }
        return function(domain, expressions.initialValue(variable, Set.of(), false)).after(name + " = ");
    }

    private Doc entryLabel() {
        List<Doc> arms = new ArrayList<>();
        for (Unit unit : algorithm.threads()) {
            Doc label = context.quotedLabel(unit, unit.entry());
            if (algorithm.threads().size() == 1 || !(unit.kind() instanceof Unit.Process process)) {
                return label;
            }
            String guard = (arms.isEmpty() ? "CASE" : "  []") + (process.set() ? " self \\in " : " self = ");
            arms.add(Doc.row(context.global().rightSide(process.identity(), Set.of()).between(guard, " -> "), label));
        }
        return new Doc.Stack(arms);
    }

    private Doc everywhere(Doc value) {
        return algorithm.hasProcesses() ? function(Doc.word("ProcSet"), value) : value;
    }

    private static Doc function(Doc domain, Doc value) {
        return Doc.row(domain.between("[self \\in ", " |-> "), value, Doc.word("]"));
    }
}
