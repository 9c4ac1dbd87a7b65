package org.primed.ui.editor.internal.assist;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.ui.editor.TlaEditor;
import org.primed.ui.explore.Explorer;

/** Leads from a name to its definition, on F3 and Ctrl+click. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
    private record Target(IWorkbenchPage page, Range name, Range definition) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.start(), name.end() - name.start());
        }

        @Override
        public String getTypeLabel() {
            return "Definition";
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            Explorer.reveal(page, definition);
        }
    }

    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        return TlaEditor.of(getAdapter(ITextEditor.class))
                .flatMap(editor -> editor.snapshot().occurrenceAt(region.getOffset()).map(found -> new IHyperlink[] {
                    new Target(editor.part().getSite().getPage(), found.range(), found.symbol().range())}))
                .orElse(null);
    }
}
