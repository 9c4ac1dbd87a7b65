package org.primed.workbench.internal.welcome;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;
import org.primed.workbench.internal.Icons;

/** Stands for the welcome page among the editors. It is not restored at the next start. */
record WelcomeInput() implements IEditorInput {
    @Override
    public String getName() {
        return "Welcome";
    }

    @Override
    public String getToolTipText() {
        return "Welcome to Primed";
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.named("primed");
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }
}
