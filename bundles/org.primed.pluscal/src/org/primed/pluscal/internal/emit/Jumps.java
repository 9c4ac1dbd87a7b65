package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.tree.Declaration;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Unit;
import org.primed.syntax.Range;

/** Writes goto, call and return. A stack frame holds the return label and the values that the call overwrote. */
final class Jumps {
    private final Context context;
    private final Unit unit;
    private final Expressions expressions;
    private final Range range;
    private final Set<String> assigned;

    /** For one statement, at {@code range}. What it assigns joins {@code assigned}. */
    Jumps(Context context, Unit unit, Expressions expressions, Range range, Set<String> assigned) {
        this.context = context;
        this.unit = unit;
        this.expressions = expressions;
        this.range = range;
        this.assigned = assigned;
    }

    List<Doc> jump(String label) {
        return context.control().usesPc() ? List.of(assign(Variables.PC, context.quotedLabel(unit, label))) : List.of();
    }

    List<Doc> leave() {
        List<Doc> conjuncts = new ArrayList<>();
        conjuncts.add(assign(Variables.PC, saved(Variables.PC)));
        frameVariables(unit).forEach(variable -> conjuncts.add(assign(variable, saved(variable))));
        conjuncts.add(assign(Variables.STACK, stack().between("Tail(", ")")));
        return conjuncts;
    }

    List<Doc> call(Stmt.Call call) {
        Unit callee = context.algorithm().procedure(call.procedure());
        Assignments entry = assignments();
        for (int i = 0; i < call.arguments().size(); i++) {
            entry.set(name(callee, callee.parameters().get(i)), List.of(), call.arguments().get(i), assigned);
        }
        boolean reusesFrame = false;
        if (call.sequel() instanceof Stmt.Goto next) {
            entry.set(Variables.STACK, push(callee, context.quotedLabel(unit, next.label()), stack()));
        } else if (callee.name().equals(unit.name())) {
            reusesFrame = true;
        } else {
            // The caller's parameters are not restored: that is what the language's tail call does.
            unit.variables().forEach(local -> entry.set(name(unit, local), saved(name(unit, local))));
            entry.set(Variables.STACK, push(callee, saved(Variables.PC), stack().between("Tail(", ")")));
        }
        List<Doc> conjuncts = new ArrayList<>();
        if (!reusesFrame || !call.arguments().isEmpty()) {
            conjuncts.add(entry.write(assigned));
        }
        for (Declaration local : callee.variables()) {
            conjuncts.add(assign(name(callee, local),
                    expressions.inside(callee).initialValue(local, assigned, !context.algorithm().hasProcesses())));
        }
        conjuncts.add(assign(Variables.PC, context.quotedLabel(callee, callee.entry())));
        return conjuncts;
    }

    private Doc push(Unit callee, Doc returnLabel, Doc rest) {
        Map<String, Doc> frame = new LinkedHashMap<>();
        frame.put("procedure", Doc.word('"' + context.names().unit(callee) + '"'));
        frame.put(Variables.PC, returnLabel);
        frameVariables(callee).forEach(variable -> frame.put(variable, expressions.read(variable, assigned)));
        int width = frame.keySet().stream().mapToInt(String::length).max().orElseThrow();
        List<Doc> fields = new ArrayList<>();
        frame.forEach((field, value) -> fields.add(value.after(field + " ".repeat(width - field.length()) + " |-> ")));
        return Doc.stack(new Doc.Stack(Doc.commas(fields)).between("<< [ ", " ] >>"), rest.after("\\o "));
    }

    private List<String> frameVariables(Unit procedure) {
        return Stream.concat(procedure.variables().stream(), procedure.parameters().stream())
                .map(local -> name(procedure, local)).toList();
    }

    private String name(Unit procedure, Declaration local) {
        return context.names().variable(procedure, local.name().text());
    }

    private Doc stack() {
        return expressions.own(Variables.STACK);
    }

    private Doc saved(String field) {
        return stack().between("Head(", ")." + field);
    }

    private Doc assign(String variable, Doc value) {
        return assignments().set(variable, value).write(assigned);
    }

    private Assignments assignments() {
        return new Assignments(context, expressions, range);
    }
}
