package org.primed.ui.proof.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.proof.NotApplicableException;
import org.primed.proof.Obligation;
import org.primed.proof.StepModels;
import org.primed.proof.StepTest;
import org.primed.proof.Verdict;
import org.primed.ui.editor.TlaField;

/** Tests an obligation on the chosen model, in the background, and shows the verdict. */
final class TestDialog extends Dialog {
    static final String TITLE = "Test This Step on a Model";

    private final Specification specification;
    private final Obligation obligation;
    private final String goal;
    private final List<Path> models;
    private @Nullable StepTest running;

    private record Parts(Combo choice, Button stop, Label verdict, TlaField details) { }

    TestDialog(Shell parent, Specification specification, Obligation obligation, String goal, List<Path> models) {
        super(parent);
        this.specification = specification;
        this.obligation = obligation;
        this.goal = goal;
        this.models = models;
    }

    @Override
    public boolean close() {
        stop();
        return super.close();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TITLE);
        shell.addHelpListener(_ -> Controls.showHelp("test-a-step-on-a-model"));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).spacing(8, 8).applyTo(area);
        GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1).grab(true, false)
                .hint(convertWidthInCharsToPixels(80), SWT.DEFAULT);
        new Label(area, SWT.NONE).setText("Goal of " + obligation.name());
        TlaField claim = Controls.formula(area, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL, () -> specification);
        claim.setText(goal);
        wide.copy().hint(convertWidthInCharsToPixels(70),
                (int) Math.min(goal.lines().count(), 6) * claim.control().getLineHeight() + 12)
                .applyTo(claim.control());
        new Label(area, SWT.NONE).setText("&Model");
        Combo choice = new Combo(area, SWT.READ_ONLY);
        models.forEach(model -> choice.add(model.getFileName().toString()));
        choice.select(IntStream.range(0, models.size()).filter(i -> Settings.wasLastTestedOn(models.get(i)))
                .findFirst().orElse(0));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
        Button stop = Controls.button(area, "&Stop", "Stop the test", this::stop);
        Label verdict = new Label(area, SWT.WRAP);
        verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        wide.span(3, 1).applyTo(verdict);
        TlaField details = Controls.formula(area, SWT.BORDER | SWT.WRAP | SWT.V_SCROLL, () -> specification);
        wide.grab(true, true).hint(SWT.DEFAULT, convertHeightInCharsToPixels(13)).applyTo(details.control());
        Parts parts = new Parts(choice, stop, verdict, details);
        choice.addListener(SWT.Selection, _ -> start(parts));
        choice.setFocus();
        start(parts);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
    }

    private void start(Parts parts) {
        stop();
        running = null;
        Path model = models.get(parts.choice().getSelectionIndex());
        Settings.noteTestedOn(model);
        try {
            StepTest test = StepModels.test(obligation, model);
            running = test;
            show(parts, "Looking for a counterexample…", "");
            Display display = parts.choice().getDisplay();
            Thread.ofPlatform().daemon().name("Step test").start(() -> {
                Verdict verdict = test.run();
                if (!display.isDisposed()) {
                    display.asyncExec(() -> finish(parts, test, verdict));
                }
            });
        } catch (IOException | NotApplicableException problem) {
            show(parts, String.valueOf(problem.getMessage()), "");
        }
    }

    private void finish(Parts parts, StepTest test, Verdict verdict) {
        if (running == test && !parts.choice().isDisposed()) {
            running = null;
            show(parts, verdict.summary(), verdict.details());
        }
    }

    private void show(Parts parts, String verdict, String details) {
        parts.stop().setEnabled(running != null);
        parts.verdict().setText(verdict.replace("&", "&&"));
        parts.details().setText(details);
        parts.verdict().requestLayout();
    }

    private void stop() {
        if (running != null) {
            running.cancel();
        }
    }
}
