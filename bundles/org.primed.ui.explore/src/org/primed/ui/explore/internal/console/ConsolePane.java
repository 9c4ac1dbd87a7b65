package org.primed.ui.explore.internal.console;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.primed.checker.State;
import org.primed.cli.StateText;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.internal.Exploration.Selected;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.Pane;
import org.primed.ui.explore.internal.PaneSite;
import org.primed.ui.explore.internal.evaluate.Scope;
import org.primed.ui.explore.internal.widgets.Actions;
import org.primed.ui.explore.internal.widgets.Evaluations;
import org.primed.ui.explore.internal.widgets.Layouts;

/** The Console view: evaluates expressions in the selected state, and keeps definitions until the next run. */
public final class ConsolePane implements Pane {
    private final PaneSite site;
    private final Transcript transcript;
    private final Text field;
    private final IAction stop;
    private final Evaluations evaluations;
    private final History history = new History();
    private @Nullable Scope scope;

    private record Answer(String text, Scope scope) { }

    public ConsolePane(Composite parent, PaneSite site) {
        this.site = site;
        Composite root = Layouts.column(parent);
        transcript = new Transcript(root);
        Composite strip = Layouts.strip(root, 2);
        field = Layouts.wide(new Text(strip, SWT.BORDER));
        field.setFont(JFaceResources.getTextFont());
        field.addListener(SWT.DefaultSelection, event -> evaluate(field.getText().strip()));
        field.addListener(SWT.KeyDown, this::press);
        stop = Actions.tool("stop", Actions.push("Stop Evaluating (Esc)", this::stop));
        stop.setEnabled(false);
        Actions.toolbar(strip, root, "console", stop, Actions.tool("clear", Actions.push("Clear", transcript::clear)));
        evaluations = new Evaluations("Evaluating in the console", root, transcript::print);
    }

    @Override
    public void setFocus() {
        field.setFocus();
    }

    @Override
    public void runChanged() {
        stop();
        scope = null;
        prompt();
    }

    @Override
    public void stateSelected(Selected selected) {
        prompt();
    }

    private void prompt() {
        ExploredRun run = site.run();
        Selected selected = site.exploration().selected();
        field.setMessage(run == null ? "Run a model, then evaluate expressions here"
                : selected == null ? "Evaluate with the constants of " + run.name()
                : "Evaluate in " + selected.description());
        field.setToolTipText(field.getMessage());
    }

    private void press(Event event) {
        if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            event.doit = false;
            field.setText(history.move(event.keyCode == SWT.ARROW_UP ? -1 : 1, field.getText()));
            field.setSelection(field.getCharCount());
        } else if (event.keyCode == SWT.ESC) {
            stop();
        }
    }

    private void evaluate(String text) {
        if (text.isEmpty()) {
            return;
        }
        stop();
        history.add(text);
        field.setText("");
        Selected selected = site.exploration().selected();
        State state = selected == null ? null : selected.state();
        State next = selected == null ? null : selected.next();
        Scope known = scope;
        transcript.addLine("> " + text, Ink.ACCENT);
        transcript.addToLine(selected == null ? "" : "   \\* in " + selected.description(), Ink.FAINT);
        stop.setEnabled(true);
        evaluations.start(site.run(), (model, inspector) -> {
            Scope.Entry entry = (known != null ? known : Scope.of(model.specification())).read(text);
            return new Answer(!entry.hasValue() ? entry.label() + " is defined."
                    : StateText.of(inspector.evaluate(entry.definition().body(), state, next), 0), entry.scope());
        }, answer -> {
            scope = answer.scope();
            finish(answer.text(), Ink.TEXT);
        }, failure -> finish(failure, Ink.ERROR));
    }

    private void stop() {
        if (evaluations.isBusy()) {
            evaluations.cancel();
            finish("Stopped.", Ink.ERROR);
        }
    }

    private void finish(String text, Ink ink) {
        stop.setEnabled(false);
        transcript.addLine(text, ink);
    }
}
