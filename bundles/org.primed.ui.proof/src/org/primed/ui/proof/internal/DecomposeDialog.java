package org.primed.ui.proof.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.proof.Decomposition;
import org.primed.proof.Ending;
import org.primed.proof.Options;
import org.primed.proof.TextEdit;
import org.primed.ui.editor.TlaField;

/** Shows a decomposition with the proof that it would write, and passes each click on to it. */
final class DecomposeDialog extends Dialog {
    static final String TITLE = "Decompose Proof";

    private static final String HELP = "decompose-proof";

    private final Specification specification;
    private final String name;
    private Decomposition state;
    private List<Ending> endings = List.of();
    private Options options = Settings.options();
    private @Nullable Ending previewed;
    private @Nullable TextEdit edit;
    private @Nullable Parts parts;

    private record Parts(Button back, List<Button> writers, RowList rows, Label caption, TlaField preview) { }

    DecomposeDialog(Shell parent, Specification specification, String name, Decomposition start) {
        super(parent);
        this.specification = specification;
        this.name = name;
        this.state = start;
    }

    /** Blocks until the dialog closes. Null if it was cancelled. */
    @Nullable TextEdit choose() {
        open();
        return edit;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(TITLE);
        shell.addHelpListener(_ -> Controls.showHelp(HELP));
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(convertWidthInCharsToPixels(140), convertHeightInCharsToPixels(34));
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        show(state);
        return contents;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Composite bar = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        Button back = Controls.button(bar, "←", "Undo the last transformation",
                () -> show(Objects.requireNonNull(state.previous())));
        List<Button> writers = new ArrayList<>(List.of(writer(bar, "P", Ending.SUFFICES)));
        for (Ending skeleton : state.endings()) {
            if (skeleton == Ending.INVARIANCE || skeleton == Ending.INDUCTION) {
                writers.add(writer(bar, skeleton == Ending.INVARIANCE ? "&Invariance Proof" : "A Case for Each &Action",
                        skeleton));
            }
        }
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, false)
                .applyTo(Controls.heading(bar, name));
        addOptions(bar);
        Controls.button(bar, "?", "Help", () -> Controls.showHelp(HELP));
        GridLayoutFactory.fillDefaults().numColumns(bar.getChildren().length).applyTo(bar);

        SashForm sides = new SashForm(area, SWT.HORIZONTAL);
        sides.setSashWidth(8);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sides);
        RowList rows = new RowList(sides, specification, row -> show(state.apply(row)), this::watch);
        Composite right = new Composite(sides, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(right);
        Label caption = Controls.heading(right, "");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(caption);
        TlaField preview = Controls.formula(right, SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL, () -> specification);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(preview.control());
        parts = new Parts(back, writers, rows, caption, preview);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Write Proof", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        edit = state.edit(Objects.requireNonNull(previewed), options);
        super.okPressed();
    }

    private void addOptions(Composite bar) {
        Button context = option(bar, "Show Conte&xt", "Offer assumptions from outside the step",
                options.showsContext());
        Button suffices = option(bar, "Use &SUFFICES", "State new assumptions once, not in every step",
                options.usesSuffices());
        Button cases = option(bar, "Use &CASE", "Write CASE for a case that declares nothing", options.usesCase());
        for (Button box : List.of(context, suffices, cases)) {
            box.addListener(SWT.Selection, _ -> {
                options = new Options(context.getSelection(), suffices.getSelection(), cases.getSelection());
                Settings.keep(options);
                show(state);
                box.setFocus();
            });
        }
    }

    private static Button option(Composite bar, String label, String tip, boolean isOn) {
        Button box = new Button(bar, SWT.CHECK);
        box.setText(label);
        box.setToolTipText(tip);
        box.setSelection(isOn);
        return box;
    }

    private Button writer(Composite bar, String label, Ending ending) {
        Button button = Controls.button(bar, label);
        button.setData(ending);
        watch(button);
        return button;
    }

    /** A button that writes the proof shows that proof while it is pointed at. */
    private void watch(Button button) {
        Ending ending = (Ending) button.getData();
        button.setToolTipText(ending.description());
        button.addListener(SWT.MouseEnter, _ -> preview(ending));
        button.addListener(SWT.MouseExit, _ -> preview(null));
        button.addListener(SWT.Selection, _ -> {
            preview(ending);
            okPressed();
        });
    }

    private void show(Decomposition next) {
        Parts shown = Objects.requireNonNull(parts);
        state = next;
        endings = next.endings();
        shown.back().setEnabled(next.previous() != null);
        shown.writers().forEach(button -> button.setEnabled(endings.contains((Ending) button.getData())));
        shown.rows().show(next.rows(options), endings);
        shown.rows().setFocus();
        preview(null);
    }

    /** Without a choice, the likeliest. */
    private void preview(@Nullable Ending chosen) {
        Parts shown = Objects.requireNonNull(parts);
        Ending ending = chosen != null && endings.contains(chosen) ? chosen : endings.stream().findFirst().orElse(null);
        previewed = ending;
        shown.caption().setText(ending == null ? "Split a formula, and its proof shows here" : ending.description());
        shown.preview().setText(ending == null ? "" : state.proof(ending, options));
        getButton(IDialogConstants.OK_ID).setEnabled(ending != null);
    }
}
