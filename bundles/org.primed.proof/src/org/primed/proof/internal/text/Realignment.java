package org.primed.proof.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.primed.proof.TextEdit;
import org.primed.proof.internal.formula.Lists;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;

/** Keeps formulas aligned where edits within lines move their first line: a bulleted list would change its meaning. */
public final class Realignment {
    private final Source source;
    private final Map<Integer, List<TextEdit>> editsByLine = new HashMap<>();
    private final Map<Integer, Integer> shifts = new HashMap<>();

    private Realignment(Source source, List<TextEdit> edits) {
        this.source = source;
        edits.forEach(edit -> editsByLine.computeIfAbsent(source.line(edit.start()), _ -> new ArrayList<>()).add(edit));
    }

    /** The edits, which lie inside a node, with those that move later lines along. */
    public static List<TextEdit> of(Node root, List<TextEdit> edits) {
        Realignment realignment = new Realignment(root.range().source(), edits);
        realignment.visit(root, 0);
        List<TextEdit> all = new ArrayList<>(edits);
        realignment.shifts.keySet().forEach(line -> all.addAll(realignment.indentation(line)));
        all.sort(Comparator.comparingInt(TextEdit::start));
        return all;
    }

    private void visit(Node node, int enclosingShift) {
        Range range = node.range();
        if (range.line() == range.endLine()) {
            return;
        }
        int shift = enclosingShift;
        if (!(node instanceof Step || node instanceof Proof.Steps)) {
            shift = newColumn(range.start()) - Sheet.column(source, range.start());
        }
        for (int line = range.line() + 1; shift != enclosingShift && line <= range.endLine(); line++) {
            shifts.put(line, shift);
        }
        for (Node child : node.children()) {
            visit(child, shift);
        }
    }

    private int newColumn(int offset) {
        int line = source.line(offset);
        int start = source.lineStart(line);
        List<TextEdit> before = Lists.joined(indentation(line), editsByLine.getOrDefault(line, List.of())).stream()
                .filter(edit -> edit.end() <= offset)
                .map(edit -> new TextEdit(edit.start() - start, edit.end() - start, edit.text())).toList();
        return Sheet.width(TextEdit.apply(source.text().substring(start, offset), before));
    }

    private List<TextEdit> indentation(int line) {
        String text = source.lineText(line);
        int shift = shifts.getOrDefault(line, 0);
        int start = source.lineStart(line);
        int end = start + text.length() - text.stripLeading().length();
        return shift == 0 || text.isBlank() ? List.of()
                : List.of(new TextEdit(start, end, " ".repeat(Math.max(0, Sheet.column(source, end) + shift))));
    }
}
