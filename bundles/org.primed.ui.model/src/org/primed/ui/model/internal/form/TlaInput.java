package org.primed.ui.model.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Diagnostic.Severity;
import org.primed.syntax.Range;
import org.primed.ui.editor.TlaField;
import org.primed.ui.model.internal.report.Notice;
import org.primed.ui.model.internal.widgets.Kit;

/** A field of TLA+ in a form. It grows with its text. */
final class TlaInput {
    private static final int MAX_LINES = 200;
    private static final int MARGIN = 4;

    private final TlaField field;
    private final StyledText control;
    private final List<Diagnostic> marks = new ArrayList<>();
    private Color colouredOn;

    TlaInput(Kit kit, Composite parent, String name, int minLines, Supplier<@Nullable Specification> scope) {
        field = new TlaField(parent, SWT.MULTI | SWT.WRAP | SWT.BORDER, scope);
        control = Kit.named(field.control(), name);
        control.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        Kit.wide().align(SWT.FILL, SWT.CENTER).applyTo(control);
        kit.toolkit().adapt(control, true, false);
        colouredOn = control.getBackground();
        control.addListener(SWT.Paint, _ -> followTheme());
        control.addListener(SWT.Resize, _ -> kit.fitHeight(control, minLines, MAX_LINES));
        onChange(() -> kit.fitHeight(control, minLines, MAX_LINES));
        kit.fitHeight(control, minLines, MAX_LINES);
    }

    StyledText control() {
        return control;
    }

    String text() {
        return field.text().replace("\r\n", "\n");
    }

    void setText(String text) {
        if (!text().equals(text.replace("\r\n", "\n"))) {
            field.setText(text);
        }
    }

    void onChange(Runnable listener) {
        field.onChange(listener);
    }

    /** On Ctrl+Enter, since Enter starts a new line. */
    void onSubmit(Runnable action) {
        control.addVerifyKeyListener(event -> {
            if (event.keyCode == SWT.CR && event.stateMask == SWT.MOD1) {
                event.doit = false;
                action.run();
            }
        });
    }

    void underline(List<Notice> notices) {
        marks.clear();
        for (Notice notice : notices) {
            if (notice.range() instanceof Range range) {
                marks.add(new Diagnostic(notice.isError() ? Severity.ERROR : Severity.WARNING, "model", range,
                        notice.message()));
            }
        }
        field.showProblems(marks);
    }

    /** Takes the focus, and selects the range if that is in the text as it is now. */
    void select(@Nullable Range range) {
        control.setFocus();
        if (range != null && range.source().text().equals(control.getText())) {
            control.setSelection(range.start(), range.end());
        }
    }

    /** The field picks its colours by its background, which the theme sets only after the text is there. */
    private void followTheme() {
        if (!control.getBackground().equals(colouredOn)) {
            colouredOn = control.getBackground();
            control.getDisplay().asyncExec(() -> {
                if (!control.isDisposed()) {
                    field.showProblems(marks);
                }
            });
        }
    }
}
