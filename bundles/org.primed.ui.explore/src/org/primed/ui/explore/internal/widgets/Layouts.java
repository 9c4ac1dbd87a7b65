package org.primed.ui.explore.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The few grid layouts that the views share. */
public final class Layouts {
    private Layouts() {
    }

    /** Stacks its children without gaps. */
    public static Composite column(Composite parent) {
        var column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** A padded strip across a column. */
    public static Composite strip(Composite column, int cells) {
        var strip = new Composite(column, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(cells).margins(6, 3).spacing(6, 3).applyTo(strip);
        return wide(strip);
    }

    /** A label that wraps to the width there is. Set its text with {@link #say}. */
    public static Label sentence(Composite parent) {
        return wide(new Label(parent, SWT.WRAP));
    }

    public static void say(Label sentence, String text) {
        sentence.setText(text.replace("&", "&&"));
        sentence.requestLayout();
    }

    public static <T extends Control> T wide(T control) {
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(control);
        return control;
    }

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(control);
        return control;
    }

    /** A hidden control takes no room. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.requestLayout();
    }
}
