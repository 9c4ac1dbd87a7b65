package org.primed.ui.editor.internal.show;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.primed.assist.Highlight;
import org.primed.ui.editor.internal.settings.Palette;
import org.primed.ui.editor.internal.settings.Settings;

/** Paints highlights in the colours that suit the background, and again when those change. */
public class Colouring extends PresentationReconciler implements IPresentationDamager, IPresentationRepairer {
    private final Function<IDocument, List<Highlight>> highlights;
    private final boolean repairsEditOnly;
    private final IPreferenceStore preferences = Settings.store();
    private IPropertyChangeListener preferenceListener = _ -> { };
    private IDocument document = new Document();
    private Palette palette = Palette.LIGHT;
    private Map<Highlight.Style, Color> colours = Map.of();

    /** With {@code repairsEditOnly}, an edit repaints its own text, and the rest is left to the caller. */
    public Colouring(Function<IDocument, List<Highlight>> highlights, boolean repairsEditOnly) {
        this.highlights = highlights;
        this.repairsEditOnly = repairsEditOnly;
    }

    @Override
    public void install(ITextViewer viewer) {
        StyledText text = viewer.getTextWidget();
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
        takeColours(text);
        Runnable repaint = () -> text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed()) {
                takeColours(text);
                viewer.invalidateTextPresentation();
            }
        });
        text.addPaintListener(_ -> {
            if (palette != Palette.of(text)) {
                palette = Palette.of(text);
                repaint.run();
            }
        });
        preferenceListener = _ -> repaint.run();
        preferences.addPropertyChangeListener(preferenceListener);
        text.addDisposeListener(_ -> preferences.removePropertyChangeListener(preferenceListener));
        super.install(viewer);
    }

    @Override
    public void setDocument(IDocument shown) {
        document = shown;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        int length = event.getText() == null ? 0 : event.getText().length();
        return repairsEditOnly ? new Region(event.getOffset(), length) : new Region(0, document.getLength());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int end = damage.getOffset() + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (Highlight highlight : highlights.apply(document)) {
            int start = Math.max(highlight.start(), damage.getOffset());
            int length = Math.min(highlight.end(), end) - start;
            if (length > 0) {
                presentation.addStyleRange(new StyleRange(start, length, colours.get(highlight.style()), null,
                        Palette.isBold(highlight.style()) ? SWT.BOLD : SWT.NORMAL));
            }
        }
    }

    private void takeColours(StyledText text) {
        palette = Palette.of(text);
        colours = palette.colours();
    }
}
