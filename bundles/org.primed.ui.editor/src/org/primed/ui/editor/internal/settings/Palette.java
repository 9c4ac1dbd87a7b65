package org.primed.ui.editor.internal.settings;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.primed.assist.Highlight.Style;

/** The colours for one kind of background. */
public enum Palette {
    LIGHT, DARK;

    private record Entry(String label, int light, int dark) { }

    /** The background decides, so that any theme gets colours that can be read. */
    public static Palette of(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
    }

    public static boolean isBold(Style style) {
        return style == Style.KEYWORD || style == Style.PLUSCAL_KEYWORD || style == Style.DEFINITION
                || style == Style.STEP;
    }

    public Map<Style, Color> colours() {
        IPreferenceStore store = Settings.store();
        var colours = new EnumMap<Style, Color>(Style.class);
        for (Style style : Style.values()) {
            colours.put(style, new Color(PreferenceConverter.getColor(store, key(style))));
        }
        return colours;
    }

    static String label(Style style) {
        return entry(style).label();
    }

    String key(Style style) {
        return ("colour." + name() + "." + style.name()).toLowerCase(Locale.ROOT);
    }

    RGB usualColour(Style style) {
        int colour = this == LIGHT ? entry(style).light() : entry(style).dark();
        return new RGB(colour >> 16, colour >> 8 & 0xFF, colour & 0xFF);
    }

    private static Entry entry(Style style) {
        return switch (style) {
            case KEYWORD -> new Entry("Keywords", 0x7B2D9B, 0xC792EA);
            case OPERATOR -> new Entry("Operators", 0x4F5B73, 0x9FB3D1);
            case NUMBER -> new Entry("Numbers", 0x9A5200, 0xF0B072);
            case STRING -> new Entry("Strings", 0x1B7A32, 0x9CD08A);
            case COMMENT -> new Entry("Comments", 0x6A737D, 0x8E9AA5);
            case RULE -> new Entry("Module lines", 0x99A1AB, 0x6E7882);
            case PLUSCAL_KEYWORD -> new Entry("PlusCal keywords", 0xA3266B, 0xF28FC0);
            case LABEL -> new Entry("Labels", 0x8A6400, 0xE5C76B);
            case STEP -> new Entry("Proof steps", 0x8A6400, 0xE5C76B);
            case MODULE -> new Entry("Modules and instances", 0x5145B8, 0xADA6FF);
            case CONSTANT -> new Entry("Constants", 0x00777A, 0x5ED0C8);
            case VARIABLE -> new Entry("Variables", 0x0B57D0, 0x7DB6FF);
            case PRIMED -> new Entry("Primed variables", 0xC62828, 0xFF8A80);
            case BOUND -> new Entry("Bound names", 0x795548, 0xD7B89C);
            case DEFINITION -> new Entry("Defined names", 0x16213A, 0xF2F4F8);
        };
    }
}
