package org.primed.ui.explore.internal.console;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.widgets.Colours;
import org.primed.ui.explore.internal.widgets.Layouts;

/** What the console has been asked, and its answers. The oldest text goes when there is too much. */
final class Transcript {
    private static final int MAX_CHARACTERS = 200_000;

    private final StyledText text;
    private final Display display;
    private final StringBuffer printed = new StringBuffer();
    private final AtomicBoolean flushDue = new AtomicBoolean();

    Transcript(Composite parent) {
        text = Layouts.fill(new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL));
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        text.setAlwaysShowScrollBars(false);
        Colours.applyTo(text);
        display = text.getDisplay();
    }

    /** From any thread, however often. */
    void print(String line) {
        if (printed.length() < MAX_CHARACTERS) {
            printed.append('\n').append(line);
        }
        if (!flushDue.getAndSet(true) && !display.isDisposed()) {
            display.asyncExec(this::flush);
        }
    }

    void addLine(String line, Ink ink) {
        flush();
        append("\n" + line, ink);
    }

    void addToLine(String remark, Ink ink) {
        append(remark, ink);
    }

    void clear() {
        text.setText("");
    }

    private void flush() {
        flushDue.set(false);
        String lines = printed.toString();
        printed.delete(0, lines.length());
        if (!lines.isEmpty() && !text.isDisposed()) {
            append(lines, Ink.FAINT);
        }
    }

    private void append(String whole, Ink ink) {
        String added = whole.length() <= MAX_CHARACTERS ? whole : whole.substring(0, MAX_CHARACTERS) + "…";
        int excess = Math.min(text.getCharCount(), text.getCharCount() + added.length() - MAX_CHARACTERS);
        if (excess > 0) {
            text.replaceTextRange(0, excess, "");
        }
        int start = text.getCharCount();
        text.append(start == 0 ? added.stripLeading() : added);
        text.setStyleRange(new StyleRange(start, text.getCharCount() - start, Colours.of(text, ink), null));
        text.setTopIndex(text.getLineCount() - 1);
    }
}
