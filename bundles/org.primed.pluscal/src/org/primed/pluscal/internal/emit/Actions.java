package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.rewrite.Steps;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Token;
import org.primed.pluscal.internal.tree.Unit;

/** Writes a step as an action. {@code assigned} is always the set of variables assigned so far on the path. */
final class Actions {
    private static final int SHORT_NAME = 5;

    private final Context context;
    private final Unit unit;
    private final Expressions expressions;

    Actions(Context context, Unit unit, Expressions expressions) {
        this.context = context;
        this.unit = unit;
        this.expressions = expressions;
    }

    Doc action(Steps.Step step) {
        List<Doc> conjuncts = new ArrayList<>();
        if (context.control().usesPc()) {
            conjuncts.add(Doc.row(expressions.own(Variables.PC), Doc.word(" = "),
                    context.quotedLabel(unit, step.label().name())));
        }
        Set<String> assigned = new HashSet<>();
        conjuncts.addAll(block(step.body(), assigned));
        addUnchanged(conjuncts, context.variables().missing(context.variables().all(), assigned));
        return Doc.conjunction(conjuncts);
    }

    private List<Doc> block(List<Stmt> statements, Set<String> assigned) {
        List<Doc> conjuncts = new ArrayList<>();
        for (Stmt statement : statements) {
            statement(statement, assigned).forEach(conjunct -> conjuncts.add(conjunct.from(statement.range())));
        }
        if (statements.isEmpty()) {
            conjuncts.add(Doc.word("TRUE"));
        }
        return conjuncts;
    }

    private List<Doc> statement(Stmt statement, Set<String> assigned) {
        Jumps jumps = new Jumps(context, unit, expressions, statement.range(), assigned);
        return switch (statement) {
            case Stmt.Assign assign -> List.of(assignment(assign, assigned));
            case Stmt.If choice -> List.of(conditional(choice, assigned));
            case Stmt.Either either -> List.of(Doc.bullets("\\/", branches(either.branches(), assigned)));
            case Stmt.With with -> List.of(with(with, assigned));
            case Stmt.Await await -> List.of(expressions.write(await.condition(), assigned));
            case Stmt.Print print -> List.of(expressions.write(print.value(), assigned).between("PrintT(", ")"));
            case Stmt.Assert check -> List.of(assertion(check, assigned));
            case Stmt.Skip _ -> List.of(Doc.word("TRUE"));
            case Stmt.Goto jump -> jumps.jump(jump.label());
            case Stmt.Return _ -> jumps.leave();
            case Stmt.Call call -> jumps.call(call);
            case Stmt.Label _, Stmt.While _, Stmt.MacroCall _ ->
                throw new IllegalStateException("Not part of a step: " + statement.range());
        };
    }

    private Doc assignment(Stmt.Assign assign, Set<String> assigned) {
        Assignments assignments = new Assignments(context, expressions, assign.range());
        for (Stmt.Update update : assign.updates()) {
            String variable = expressions.variable(update.variable());
            if (!context.variables().all().contains(variable)) {
                throw new Refusal("pluscal-undefined", update.variable().range(),
                        variable + " is assigned, but is not a variable of the algorithm.");
            }
            assignments.set(variable, update.selectors(), update.value(), assigned);
        }
        return assignments.write(assigned);
    }

    private Doc conditional(Stmt.If choice, Set<String> assigned) {
        Doc test = expressions.write(choice.test(), assigned);
        List<Doc> branches = branches(choice.blocks(), assigned);
        return Doc.stack(test.after("IF "), branches.getFirst().after("   THEN "),
                branches.getLast().after("   ELSE "));
    }

    /** Each branch leaves unchanged what only the others assign. */
    private List<Doc> branches(List<List<Stmt>> blocks, Set<String> assigned) {
        List<Set<String>> assignedIn = blocks.stream().<Set<String>>map(_ -> new HashSet<>(assigned)).toList();
        List<List<Doc>> conjuncts = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            conjuncts.add(block(blocks.get(i), assignedIn.get(i)));
            assigned.addAll(assignedIn.get(i));
        }
        List<Doc> branches = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            addUnchanged(conjuncts.get(i), context.variables().missing(assigned, assignedIn.get(i)));
            branches.add(Doc.bullets("/\\", conjuncts.get(i)));
        }
        return branches;
    }

    private Doc with(Stmt.With with, Set<String> assigned) {
        Stmt.Binding binding = with.binding();
        String name = binding.name().text();
        Doc value = expressions.write(binding.value(), assigned);
        Doc head = binding.member() ? value.between("\\E " + name + " \\in ", ":")
                : value.between("LET " + name + " == ", " IN");
        Actions inner = name.equals(Expressions.SELF) ? new Actions(context, unit, expressions.shadowingSelf()) : this;
        return Doc.stack(head, Doc.conjunction(inner.block(with.body(), assigned)).after("  "));
    }

    private Doc assertion(Stmt.Assert check, Set<String> assigned) {
        Token call = check.macroCall();
        String message = "\"Failure of assertion at " + place(check.keyword())
                + (call == null ? "" : " of macro called at " + place(call)) + ".\"";
        return new Doc.Fill(Doc.commas(List.of(expressions.write(check.condition(), assigned), Doc.word(message))))
                .between("Assert(", ")");
    }

    private static String place(Token token) {
        return "line " + token.line() + ", column " + (token.column() + 1);
    }

    private static void addUnchanged(List<Doc> conjuncts, List<String> variables) {
        if (variables.size() > 1) {
            conjuncts.add(Doc.list(variables).between("UNCHANGED << ", " >>"));
        } else if (variables.size() == 1) {
            String name = variables.getFirst();
            conjuncts.add(Doc.word(name.length() <= SHORT_NAME ? name + "' = " + name : "UNCHANGED " + name));
        }
    }
}
