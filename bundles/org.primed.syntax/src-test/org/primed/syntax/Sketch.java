package org.primed.syntax;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Step;

/** A tree as one line of text: operators in parentheses, and other nodes as {@code Kind[flags children]}. */
final class Sketch {
    private Sketch() {
    }

    static String of(Node node) {
        return switch (node) {
            case Name name -> name.text();
            case Expr.Numeral numeral -> numeral.value().toString();
            case Expr.Decimal decimal -> decimal.digits();
            case Expr.Text text -> '"' + text.value().replace("\n", "<LF>").replace("\t", "<TAB>") + '"';
            case Expr.Invalid _ -> "?";
            case Expr.Apply apply when apply.arguments().isEmpty() -> apply.name().text();
            case Declaration declared -> declared.name().text() + (declared.arity() > 0 ? "/" + declared.arity() : "");
            case Expr.Item item -> of(item.body());
            case Expr.Junction list -> (list.isConjunction() ? "And[" : "Or[") + children(node) + "]";
            case Expr.Prefix _, Expr.Infix _, Expr.Postfix _ -> "(" + children(node) + ")";
            case Step step -> "Step" + step.level() + "[" + children(node) + "]";
            default -> node.getClass().getSimpleName() + "[" + (flags(node) + " " + children(node)).strip() + "]";
        };
    }

    /** A line for each node, then one for each diagnostic. */
    static String of(List<? extends Node> nodes, List<Diagnostic> diagnostics) {
        List<String> lines = new ArrayList<>(nodes.stream().map(Sketch::of).toList());
        diagnostics.forEach(found -> lines.add(
                found.range().line() + ":" + found.range().column() + " " + found.code() + ": " + found.message()));
        return String.join("\n", lines);
    }

    private static String children(Node node) {
        return node.children().stream().map(Sketch::of).collect(joining(" "));
    }

    private static String flags(Node node) {
        List<String> flags = new ArrayList<>();
        for (RecordComponent component : node.getClass().getRecordComponents()) {
            Object value = valueOf(component, node);
            if (Boolean.TRUE.equals(value)) {
                flags.add(component.getName());
            } else if (value instanceof Enum<?> kind && !(kind instanceof Operator)) {
                flags.add(kind.name());
            }
        }
        return String.join(" ", flags);
    }

    private static Object valueOf(RecordComponent component, Node node) {
        try {
            return component.getAccessor().invoke(node);
        } catch (ReflectiveOperationException failure) {
            throw new AssertionError(failure);
        }
    }
}
