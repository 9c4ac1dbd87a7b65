package org.primed.checker.internal.program;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Routine;
import org.primed.checker.internal.symmetry.Symmetry;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.ResolvedModel;

/** Tells whether a checkpoint fits a model. */
final class ModelKeys {
    private ModelKeys() {
    }

    /** Changes when states would get other fingerprints. */
    static String ofStateSpace(Workspace workspace, Plan plan, @Nullable Symmetry symmetry) {
        var key = new StringBuilder("variables ").append(String.join(", ", workspace.lowering.variables()));
        if (plan.view != null) {
            var text = new StringBuilder();
            describe(plan.roots.routines().get(plan.view.root()).body(), new ArrayList<>(), text);
            key.append("; view ").append(digest(text.toString()));
        }
        return symmetry == null ? key.toString() : key + "; symmetry " + digest(symmetry.toString());
    }

    /** Changes with any of the user's modules, and with what the model assigns or checks. */
    static String ofModel(ResolvedModel model) {
        var text = new StringBuilder();
        model.specification().modules().forEach(module -> text.append(module.source().text()));
        for (ResolvedModel.Assignment assignment : model.assignments()) {
            text.append(assignment.target().name()).append(switch (assignment) {
                case ResolvedModel.Assignment.ToValue given -> given.arguments() + "=" + given.value();
                case ResolvedModel.Assignment.ToDefinition given -> "<-" + textOf(List.of(given.replacement()));
            });
        }
        text.append(textOf(switch (model.behaviour()) {
            case ResolvedModel.Behaviour.None _ -> List.of();
            case ResolvedModel.Behaviour.Formula given -> List.of(given.formula());
            case ResolvedModel.Behaviour.InitAndNext given -> List.of(given.init(), given.next());
        }));
        Stream.of(model.invariants(), model.properties(), model.constraints(), model.actionConstraints())
                .forEach(definitions -> text.append(textOf(definitions)));
        return digest(text.append(model.checksDeadlock()).toString());
    }

    private static String textOf(List<Definition> definitions) {
        return definitions.stream().map(definition -> definition.name() + "==" + definition.body().range().text())
                .toList().toString();
    }

    /** Writes out what an expression computes, through the definitions that it uses, whatever its layout. */
    private static void describe(Node node, List<Routine> seen, StringBuilder text) {
        if (node instanceof Expr.Counted || node instanceof Expr.Once) {
            describe(Nodes.children(node).get(0), seen, text);
            return;
        }
        text.append(switch (node) {
            case Expr.Constant constant -> constant.value();
            case Expr.Variable variable -> variable.name();
            case Expr.Read read -> read.local().name();
            case Expr.Primitive primitive -> primitive.op();
            case Expr.Junction junction -> junction.all();
            case Expr.Loop loop -> loop.kind() + loop.local().name();
            case Expr.Gather gather -> gather.kind() + " " + gather.domain();
            case Expr.CallNative call -> call.range().text();
            default -> node.getClass().getSimpleName();
        }).append('(');
        Nodes.children(node).forEach(child -> describe(child, seen, text));
        Routine callee = Nodes.callee(node);
        if (callee != null && !seen.contains(callee)) {
            seen.add(callee);
            describe(callee.body(), seen, text);
        }
        text.append(callee == null ? "" : seen.indexOf(callee)).append(')');
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
