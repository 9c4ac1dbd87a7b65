package org.primed.ui.editor.internal.assist;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Hover;
import org.primed.ui.editor.internal.buffer.Buffers;

/** Shows the definition, the level and the comment of the name under the pointer. */
public final class NameHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return hover(viewer, offset).map(Hover::range)
                .map(range -> new Region(range.start(), range.end() - range.start())).orElse(null);
    }

    @Override
    public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return hover(viewer, region.getOffset()).map(hover -> new PlainText.Content(hover.definition(),
                (hover.comment() + "\n\n" + hover.summary()).strip())).orElse(null);
    }

    /** @deprecated as in the interface */
    @Deprecated
    @Override
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Objects.toString(getHoverInfo2(viewer, region), null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return PlainText::hover;
    }

    private static Optional<Hover> hover(ITextViewer viewer, int offset) {
        return Optional.ofNullable(viewer.getDocument())
                .flatMap(document -> Hover.at(Buffers.get().of(document).snapshot(), offset));
    }
}
