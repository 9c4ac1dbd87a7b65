package org.primed.ui.explore.internal.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.primed.checker.Trace;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.PaneSite;
import org.primed.ui.explore.internal.evaluate.TraceExpressions;
import org.primed.ui.explore.internal.outline.Derived;
import org.primed.ui.explore.internal.widgets.Colours;
import org.primed.ui.explore.internal.widgets.Evaluations;
import org.primed.ui.explore.internal.widgets.Layouts;

/** Edits the trace expressions, and evaluates them whenever they or the trace change. */
final class ExpressionsPanel {
    private final PaneSite site;
    private final Consumer<List<Derived>> onResults;
    private final Composite panel;
    private final Text field;
    private final Button add;
    private final Button remove;
    private final Table list;
    private final Label problem;
    private final Evaluations evaluations;
    private final List<String> expressions = new ArrayList<>();
    /** The expression that the field replaces, or -1 when it adds one. */
    private int edited = -1;

    ExpressionsPanel(Composite parent, PaneSite site, Consumer<List<Derived>> onResults) {
        this.site = site;
        this.onResults = onResults;
        panel = Layouts.column(parent);
        Composite strip = Layouts.strip(panel, 3);
        field = Layouts.wide(new Text(strip, SWT.BORDER));
        field.setMessage("Len(queue)  or  d == x' - x");
        field.setToolTipText("A trace expression");
        field.setFont(JFaceResources.getTextFont());
        add = WidgetFactory.button(SWT.PUSH).text("Add").create(strip);
        remove = WidgetFactory.button(SWT.PUSH).text("Remove").create(strip);
        list = Layouts.fill(new Table(panel, SWT.SINGLE | SWT.FULL_SELECTION));
        list.setToolTipText("Double-click an expression to change it");
        problem = Layouts.sentence(Layouts.strip(panel, 1));
        evaluations = new Evaluations("Evaluating trace expressions", panel);
        listen();
    }

    Control control() {
        return panel;
    }

    /** Takes the run's expressions, and evaluates them on the trace that is shown now. */
    void load() {
        ExploredRun run = site.run();
        expressions.clear();
        expressions.addAll(run == null ? List.of() : run.traceExpressions());
        evaluate();
    }

    private void listen() {
        field.addListener(SWT.DefaultSelection, event -> accept());
        field.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                edit(-1);
            }
        });
        add.addListener(SWT.Selection, event -> accept());
        remove.addListener(SWT.Selection, event -> removeSelected());
        list.addListener(SWT.Selection, event -> remove.setEnabled(true));
        list.addListener(SWT.DefaultSelection, event -> {
            edit(list.getSelectionIndex());
            field.setFocus();
        });
        list.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                removeSelected();
            }
        });
    }

    private void edit(int index) {
        edited = index;
        field.setText(index < 0 ? "" : expressions.get(index));
        add.setText(index < 0 ? "Add" : "Change");
        add.requestLayout();
    }

    private void accept() {
        String text = field.getText().strip();
        if (!text.isEmpty()) {
            if (edited >= 0) {
                expressions.set(edited, text);
            } else if (!expressions.contains(text)) {
                expressions.add(text);
            }
            save();
        }
    }

    private void removeSelected() {
        if (list.getSelectionIndex() >= 0) {
            expressions.remove(list.getSelectionIndex());
            save();
        }
    }

    private void save() {
        ExploredRun run = site.run();
        if (run != null) {
            run.saveTraceExpressions(List.copyOf(expressions));
        }
        evaluate();
    }

    private void evaluate() {
        edit(-1);
        remove.setEnabled(false);
        list.removeAll();
        for (String text : expressions) {
            var item = new TableItem(list, SWT.NONE);
            item.setText(text.replaceAll("\\s+", " "));
            item.setFont(JFaceResources.getTextFont());
        }
        report("");
        evaluations.cancel();
        Trace trace = site.exploration().trace();
        List<String> texts = List.copyOf(expressions);
        if (texts.isEmpty() || trace.steps().isEmpty()) {
            onResults.accept(List.of());
            return;
        }
        evaluations.start(site.run(),
                (model, inspector) -> TraceExpressions.evaluate(texts, model.specification(), inspector, trace),
                this::show, this::report);
    }

    private void show(TraceExpressions evaluated) {
        evaluated.errors().keySet().forEach(index -> list.getItem(index).setForeground(Colours.of(list, Ink.ERROR)));
        report(evaluated.errors().entrySet().stream().sorted(Map.Entry.comparingByKey()).limit(2)
                .map(Map.Entry::getValue).collect(Collectors.joining("\n")));
        onResults.accept(evaluated.results());
    }

    private void report(String text) {
        problem.setForeground(Colours.of(problem, Ink.ERROR));
        Layouts.say(problem, text);
        Layouts.setShown(problem.getParent(), !text.isEmpty());
    }
}
