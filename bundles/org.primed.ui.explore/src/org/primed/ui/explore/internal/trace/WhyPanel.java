package org.primed.ui.explore.internal.trace;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.primed.checker.Violation;
import org.primed.syntax.Range;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.PaneSite;
import org.primed.ui.explore.internal.evaluate.Explanation;
import org.primed.ui.explore.internal.widgets.Colours;
import org.primed.ui.explore.internal.widgets.Evaluations;

/** "Why?": the false parts of an invariant, or the expressions whose evaluation failed. */
final class WhyPanel {
    private static final int MAX_CHARACTERS = 500;

    private final PaneSite site;
    private final Tree tree;
    private final Evaluations evaluations;

    WhyPanel(Composite parent, PaneSite site) {
        this.site = site;
        tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        Colours.applyTo(tree);
        tree.setToolTipText("Double-click a formula to see it in the spec");
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null && event.item.getData() instanceof Range range) {
                site.reveal(range);
            }
        });
        evaluations = new Evaluations("Explaining the violation", tree);
    }

    Control control() {
        return tree;
    }

    /** Says whether there is anything to explain. */
    boolean explain(Violation violation) {
        evaluations.cancel();
        List<Explanation> places = new ArrayList<>(Explanation.ofPlaces(violation));
        if (violation.message().length() > ViolationHeader.MAX_MESSAGE) {
            places.addAll(0, violation.message().lines().map(Explanation::note).toList());
        }
        show(places.isEmpty() ? List.of(Explanation.note("The trace is all there is to show.")) : places);
        boolean invariant = violation.kind() == Violation.Kind.INVARIANT && !violation.trace().steps().isEmpty();
        if (invariant) {
            evaluations.start(site.run(), (model, inspector) -> Explanation.ofInvariant(violation, model, inspector),
                    this::show, failure -> show(List.of(Explanation.note(failure))));
        }
        return invariant || !places.isEmpty();
    }

    private void show(List<Explanation> lines) {
        tree.removeAll();
        lines.forEach(line -> fill(new TreeItem(tree, SWT.NONE), line));
        expand(tree.getItems());
    }

    private void fill(TreeItem item, Explanation line) {
        item.setText(line.text().substring(0, Math.min(line.text().length(), MAX_CHARACTERS)));
        item.setData(line.range());
        item.setForeground(Colours.of(tree, switch (line.kind()) {
            case FORMULA -> Ink.TEXT;
            case CULPRIT -> Ink.ERROR;
            case VALUE -> Ink.ACCENT;
            case NOTE -> Ink.FAINT;
        }));
        item.setFont(line.kind() != Explanation.Kind.CULPRIT ? JFaceResources.getTextFont()
                : JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT));
        line.details().forEach(detail -> fill(new TreeItem(item, SWT.NONE), detail));
    }

    private static void expand(TreeItem[] items) {
        for (TreeItem item : items) {
            item.setExpanded(true);
            expand(item.getItems());
        }
    }
}
