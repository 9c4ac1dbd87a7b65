package org.primed.ui.model.internal.widgets;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** Text to read and copy, as tall as its lines up to a limit. It is hidden while it is empty. */
public final class TextPanel {
    private static final int MAX_LINES = 10;
    private static final int MARGIN = 4;

    private final Kit kit;
    private final StyledText text;
    private String shown = "";

    public TextPanel(Kit kit, Composite parent, String name) {
        this.kit = kit;
        text = Kit.named(new StyledText(parent, SWT.READ_ONLY | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL), name);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setAlwaysShowScrollBars(false);
        text.addListener(SWT.Resize, _ -> kit.fitHeight(text, 1, MAX_LINES));
        kit.toolkit().adapt(text, true, false);
        Kit.wide().hint(60, text.getLineHeight()).applyTo(text);
        kit.show(text, false);
    }

    public void setText(String content) {
        if (content.equals(shown)) {
            return;
        }
        if (!shown.isEmpty() && content.startsWith(shown)) {
            boolean atEnd = text.getLineIndex(text.getClientArea().height) >= text.getLineCount() - 1;
            text.append(content.substring(shown.length()));
            if (atEnd) {
                text.setTopIndex(text.getLineCount() - 1);
            }
        } else {
            text.setText(content);
        }
        shown = content;
        kit.show(text, !content.isEmpty());
        kit.fitHeight(text, 1, MAX_LINES);
    }
}
