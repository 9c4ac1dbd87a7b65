package org.primed.workbench.internal;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Fonts that live as long as their control. */
public final class Fonts {
    private Fonts() {
    }

    public static void makeHeading(Control control, int extraPoints) {
        FontDescriptor font = JFaceResources.getDialogFontDescriptor().setStyle(SWT.BOLD).increaseHeight(extraPoints);
        control.setFont(new LocalResourceManager(JFaceResources.getResources(), control).create(font));
    }
}
