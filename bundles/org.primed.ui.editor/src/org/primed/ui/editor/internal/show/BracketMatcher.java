package org.primed.ui.editor.internal.show;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Brackets;
import org.primed.ui.editor.internal.buffer.Buffers;

/** Finds the bracket that pairs with the one at the caret. */
public final class BracketMatcher implements ICharacterPairMatcher {
    private int anchor;

    @Override
    public @Nullable IRegion match(@Nullable IDocument document, int caret) {
        if (document == null || caret < 0 || caret > document.getLength()) {
            return null;
        }
        return Brackets.at(Buffers.get().of(document).source(), caret).map(pair -> {
            anchor = caret <= pair.opening().end() ? LEFT : RIGHT;
            return new Region(pair.opening().start(), pair.closing().end() - pair.opening().start());
        }).orElse(null);
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {
        anchor = LEFT;
    }

    @Override
    public void dispose() {
        clear();
    }
}
