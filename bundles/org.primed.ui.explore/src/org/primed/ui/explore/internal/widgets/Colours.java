package org.primed.ui.explore.internal.widgets;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.primed.ui.explore.internal.Palette;
import org.primed.ui.explore.internal.Palette.Ink;

/** The palette that suits the theme in use, as SWT's colours. */
public final class Colours {
    private Colours() {
    }

    /** By the window's colour, so that a dark desktop theme counts as well as Primed's own. */
    public static Palette paletteOf(Control control) {
        if (control.getData(Palette.class.getName()) instanceof Palette applied) {
            return applied;
        }
        return new Palette(control.getShell().getBackground().getRGB().getHSB()[2] < 0.5f);
    }

    /** Gives a control the palette's text and paper for good, where the theme's style sheet would choose others. */
    public static void applyTo(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setData(Palette.class.getName(), paletteOf(control));
        control.setForeground(of(control, Ink.TEXT));
        control.setBackground(of(control, Ink.PAPER));
    }

    public static Color of(Control control, Ink ink) {
        return of(paletteOf(control).of(ink));
    }

    public static Color of(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
