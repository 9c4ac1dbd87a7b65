package org.primed.ui.proof.internal;

import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.ui.editor.TlaField;

/** The controls that the dialogs and the view share. */
final class Controls {
    private static final int MARGIN = 6;

    private Controls() {
    }

    static Button button(Composite parent, String label) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        // The dark theme's style sheet would make a disabled button look enabled.
        button.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        return button;
    }

    static Button button(Composite parent, String label, String tip, Runnable action) {
        Button button = button(parent, label);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, _ -> action.run());
        return button;
    }

    static Label heading(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        label.setText(text);
        return label;
    }

    /** Coloured TLA+ that cannot be edited. */
    static TlaField formula(Composite parent, int style, Supplier<@Nullable Specification> scope) {
        TlaField field = new TlaField(parent, SWT.MULTI | SWT.READ_ONLY | style, scope);
        field.control().setEditable(false);
        field.control().setCaret(null);
        field.control().setAlwaysShowScrollBars(false);
        field.control().setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        return field;
    }

    /** Opens a heading of the manual's page on proofs. */
    static void showHelp(String heading) {
        PlatformUI.getWorkbench().getHelpSystem().displayHelpResource("proofs.md#" + heading);
    }
}
