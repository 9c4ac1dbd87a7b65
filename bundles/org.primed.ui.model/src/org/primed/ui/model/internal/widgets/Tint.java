package org.primed.ui.model.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** Colours with a meaning, each in a shade for light backgrounds and one for dark. */
public enum Tint {
    TEXT(0x1f2328, 0xeeeeee), MUTED(0x5f6770, 0xadb5bd), RULE(0xd8dde3, 0x555a60),
    ERROR(0xc4262e, 0xff8f87), WARNING(0x8a5a00, 0xe8b84a),
    BLUE(0x1c71d8, 0x6cb2ff), GREEN(0x1f8a44, 0x63d585), ORANGE(0xd9730d, 0xffab5e);

    private final int onLight;
    private final int onDark;

    Tint(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public Color on(Control control) {
        Color background = control.getBackground();
        int rgb = background.getRed() + background.getGreen() + background.getBlue() < 3 * 128 ? onDark : onLight;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Gives a control this foreground on its parent's background, in every theme. */
    public <C extends Control> C apply(C control) {
        followTheme(control, () -> control.setForeground(on(control)));
        return control;
    }

    /** Takes a control out of the theme's hands: it gets its parent's background, and then {@code recolour} runs. */
    public static void followTheme(Control control, Runnable recolour) {
        Composite parent = control.getParent();
        control.setData("org.eclipse.e4.ui.css.disabled", true);
        control.setBackground(parent.getBackground());
        recolour.run();
        Listener follow = _ -> {
            if (!parent.getBackground().equals(control.getBackground())) {
                control.setBackground(parent.getBackground());
                recolour.run();
            }
        };
        parent.addListener(SWT.Paint, follow);
        control.addDisposeListener(_ -> parent.removeListener(SWT.Paint, follow));
    }
}
