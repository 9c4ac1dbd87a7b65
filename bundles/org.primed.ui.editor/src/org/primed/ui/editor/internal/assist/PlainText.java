package org.primed.ui.editor.internal.assist;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Highlight;
import org.primed.assist.Highlights;
import org.primed.syntax.Source;
import org.primed.ui.editor.internal.settings.Palette;
import org.primed.ui.editor.internal.show.Frame;

/** The pop-up for hovers and documentation. It shows text as it is: a spec's {@code <<a>>} is no markup. */
public final class PlainText extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MARGIN = 6;
    private static final int MAX_WIDTH = 760;
    private static final int MAX_HEIGHT = 480;

    /** Code, and prose under it. Either may be empty. */
    record Content(String code, String prose) {
        @Override
        public String toString() {
            return code + (code.isEmpty() || prose.isEmpty() ? "" : "\n\n") + prose;
        }
    }

    /** The window's, since the pop-up itself is themed only after it has its text. */
    private final Palette palette;
    private final boolean isHover;
    private @Nullable StyledText text;

    private PlainText(Shell parent, boolean isHover) {
        super(parent, false);
        palette = Palette.of(parent);
        this.isHover = isHover;
        create();
    }

    static IInformationControl hover(Shell parent) {
        return new PlainText(parent, true);
    }

    public static IInformationControl besideProposals(Shell parent) {
        return new PlainText(parent, false);
    }

    @Override
    public void setInput(Object input) {
        StyledText shown = Objects.requireNonNull(text);
        shown.setText(input.toString());
        String code = input instanceof Content content ? content.code() : "";
        Map<Highlight.Style, Color> colours = palette.colours();
        style(shown, 0, code.length(), null);
        for (Highlight highlight : Highlights.inField(new Source("", null, code), null)) {
            style(shown, highlight.start(), highlight.end(), colours.get(highlight.style()));
        }
    }

    @Override
    public boolean hasContents() {
        return text != null && text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        int width = Math.min(MAX_WIDTH, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x + MARGIN);
        return new Point(width, Math.min(MAX_HEIGHT, getShell().computeSize(width, SWT.DEFAULT, true).y));
    }

    /** The platform takes this as a hover's greatest size, and as the least size beside proposals. */
    @Override
    public Point computeSizeConstraints(int widthInChars, int heightInChars) {
        return isHover ? new Point(MAX_WIDTH, MAX_HEIGHT) : super.computeSizeConstraints(widthInChars, heightInChars);
    }

    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return PlainText::hover;
    }

    @Override
    protected void createContent(Composite parent) {
        var created = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP);
        created.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        created.setForeground(parent.getForeground());
        created.setBackground(parent.getBackground());
        created.setFont(JFaceResources.getDialogFont());
        Frame.drawAround(created);
        text = created;
    }

    private static void style(StyledText shown, int start, int end, @Nullable Color colour) {
        var style = new StyleRange(start, end - start, colour, null);
        style.font = JFaceResources.getTextFont();
        shown.setStyleRange(style);
    }
}
