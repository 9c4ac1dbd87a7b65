package org.primed.assist.internal.diagnose;

import java.util.List;
import java.util.Optional;
import org.primed.assist.Edit;
import org.primed.assist.Snapshot;
import org.primed.assist.internal.text.Alignment;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.assist.internal.text.Trees;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Unit;

/** Adds UNCHANGED to an action, in the style in which the action is written. */
public final class UnchangedEdit {
    private UnchangedEdit() {
    }

    /** Empty where the branch has no expression of its own in the text. */
    public static List<Edit> of(Snapshot snapshot, Unit.Module tree, UnspecifiedVariables.Gap gap) {
        List<Node> path = tree.pathTo(gap.branch().start());
        for (int i = 1; i < path.size(); i++) {
            if (path.get(i) instanceof Expr action && action.range().equals(gap.branch())) {
                String names = String.join(", ", gap.variables());
                String unchanged = "UNCHANGED " + (gap.variables().size() == 1 ? names : "<<" + names + ">>");
                if (action instanceof Expr.Junction list && list.isConjunction()) {
                    return merged(list, names).orElseGet(() -> List.of(newItem(snapshot, list, unchanged)));
                }
                return Alignment.keep(snapshot.source(), snapshot.tokens(),
                        conjoined(action, path.get(i - 1) instanceof Expr.Infix, unchanged));
            }
        }
        return List.of();
    }

    private static Optional<List<Edit>> merged(Expr.Junction list, String names) {
        for (Expr.Item item : list.items()) {
            if (item.body() instanceof Expr.Prefix prefix && prefix.operator() == Operator.UNCHANGED) {
                Range operand = prefix.operand().range();
                if (prefix.operand() instanceof Expr.Tuple tuple && !tuple.elements().isEmpty()) {
                    return Optional.of(List.of(Edit.inserting(tuple.elements().getLast().range().end(), ", " + names)));
                } else if (prefix.operand() instanceof Expr.Apply && operand.line() == operand.endLine()) {
                    return Optional.of(List.of(Edit.replacing(operand, "<<" + operand.text() + ", " + names + ">>")));
                }
            }
        }
        return Optional.empty();
    }

    private static Edit newItem(Snapshot snapshot, Expr.Junction list, String unchanged) {
        Source source = snapshot.source();
        Range bullet = list.items().getFirst().bullet();
        int end = list.range().end();
        int lineEnd = Texts.endOfLine(source, end);
        boolean endsLine = snapshot.tokens().stream()
                .filter(token -> end <= token.range().start() && token.range().start() < lineEnd)
                .allMatch(token -> Tokens.isComment(token) && token.range().end() <= lineEnd);
        return Edit.inserting(endsLine ? lineEnd : end, Texts.lineEnd(source)
                + " ".repeat(Texts.column(source, bullet.start())) + bullet.text() + " " + unchanged);
    }

    private static List<Edit> conjoined(Expr action, boolean isOperand, String unchanged) {
        boolean needsParentheses = wouldSwallow(action);
        String before = (isOperand ? "(" : "") + (needsParentheses ? "(" : "");
        Edit after = Edit.inserting(action.range().end(),
                (needsParentheses ? ")" : "") + " /\\ " + unchanged + (isOperand ? ")" : ""));
        return before.isEmpty() ? List.of(after) : List.of(Edit.inserting(action.range().start(), before), after);
    }

    /** Whether a conjunct that is written after an expression would become a part of it. */
    private static boolean wouldSwallow(Expr action) {
        return Trees.all(action).stream().filter(node -> node.range().end() == action.range().end())
                .anyMatch(node -> switch (node) {
                    case Expr.Infix infix -> infix.operator() != Operator.AND
                            && !infix.operator().bindsTighterThan(Operator.AND);
                    case Expr.If _, Expr.Case _, Expr.Let _, Expr.Quantified _, Expr.Choose _, Expr.Junction _ -> true;
                    default -> false;
                });
    }
}
