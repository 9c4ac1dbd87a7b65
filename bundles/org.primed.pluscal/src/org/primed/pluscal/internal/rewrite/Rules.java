package org.primed.pluscal.internal.rewrite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Declaration;
import org.primed.pluscal.internal.tree.Refusal;
import org.primed.pluscal.internal.tree.Stmt;
import org.primed.pluscal.internal.tree.Token;
import org.primed.pluscal.internal.tree.Unit;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Checks what is declared, called and jumped to. */
public final class Rules {
    private final Algorithm algorithm;
    private final List<Diagnostic> errors = new ArrayList<>();

    private Rules(Algorithm algorithm) {
        this.algorithm = algorithm;
    }

    /** Expects macros to be expanded and labels added. */
    public static void check(Algorithm algorithm) {
        Rules rules = new Rules(algorithm);
        Set<String> globals = new HashSet<>();
        algorithm.globals().forEach(global -> rules.declareVariable(globals, global));
        Set<String> procedures = new HashSet<>();
        Set<String> processes = new HashSet<>();
        for (Unit unit : algorithm.units()) {
            rules.declare(unit.isProcedure() ? procedures : processes, unit.name().text(), unit.name().range());
            rules.checkUnit(unit, new HashSet<>(globals));
        }
        if (!rules.errors.isEmpty()) {
            throw new Refusal(rules.errors);
        }
    }

    static void checkArity(Token name, int parameters, int arguments) {
        if (parameters != arguments) {
            throw new Refusal("pluscal-arguments", name.range(), name.text() + " takes " + parameters
                    + (parameters == 1 ? " argument" : " arguments") + ", but is given " + arguments + ".");
        }
    }

    private void checkUnit(Unit unit, Set<String> variables) {
        for (Declaration local : unit.locals()) {
            declareVariable(variables, local);
            if (unit.isProcedure() && local.member()) {
                error("pluscal-syntax", local.range(), "A procedure's variable is initialised with `=`, not `\\in`.");
            }
        }
        Set<String> labels = new HashSet<>();
        for (Stmt.Label label : unit.labels()) {
            if (label.name().equals(Steps.DONE) || label.name().equals(Steps.ERROR)) {
                error("pluscal-label", label.range(), "The label " + label.name() + " is reserved.");
            }
            declare(labels, label.name(), label.range());
        }
        labels.add(Steps.DONE);
        Stmt.flatten(unit.body()).forEach(statement -> checkJump(statement, unit, labels));
    }

    private void checkJump(@Nullable Stmt statement, Unit unit, Set<String> labels) {
        if (statement instanceof Stmt.Goto jump && !labels.contains(jump.label())) {
            error("pluscal-undefined", jump.range(),
                    "There is no label " + jump.label() + " in " + unit.name().text() + ".");
        } else if (statement instanceof Stmt.Return && !unit.isProcedure()) {
            error("pluscal-syntax", statement.range(), "Only a procedure can return. To stop, write `goto Done`.");
        } else if (statement instanceof Stmt.Call call) {
            checkArity(call.procedure(), algorithm.procedure(call.procedure()).parameters().size(),
                    call.arguments().size());
            checkJump(call.sequel(), unit, labels);
        }
    }

    private void declareVariable(Set<String> scope, Declaration variable) {
        Token name = variable.name();
        if (name.is("pc") || name.is("stack") && !algorithm.procedures().isEmpty()) {
            error("pluscal-duplicate", name.range(), "The translation declares " + name.text() + " itself.");
        }
        declare(scope, name.text(), name.range());
    }

    private void declare(Set<String> scope, String name, Range range) {
        if (!scope.add(name)) {
            error("pluscal-duplicate", range, name + " is already declared.");
        }
    }

    private void error(String code, Range range, String message) {
        errors.add(Diagnostic.error(code, range, message));
    }
}
