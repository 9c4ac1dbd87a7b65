package org.primed.ui.editor.internal.show;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.primed.ui.editor.TlaEditor;

/** Gives the Outline view a page for a TLA+ editor, since the Generic Editor has no extension point for one. */
public final class OutlineAdapter implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
        return type == IContentOutlinePage.class && adaptable instanceof IEditorPart part
                ? TlaEditor.of(part).map(OutlinePage::new).map(type::cast).orElse(null) : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
