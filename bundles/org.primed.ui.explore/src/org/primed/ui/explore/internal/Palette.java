package org.primed.ui.explore.internal;

import java.util.List;

/** The views' colours, as 0xRRGGBB, for a light or a dark theme. */
public record Palette(boolean dark) {
    public static final Palette LIGHT = new Palette(false);

    private static final List<Integer> ACTIONS_ON_LIGHT =
            List.of(0x1F63C6, 0x1B7F3B, 0x8A3FC4, 0xA35F00, 0x00797F, 0xB0307F, 0x66701A, 0x5A6472);
    private static final List<Integer> ACTIONS_ON_DARK =
            List.of(0x78AEFF, 0x6CCB85, 0xC79BF2, 0xE8B04F, 0x4FC9CF, 0xF08CC8, 0xBCC85A, 0xAAB3C0);

    public enum Ink {
        PAPER(0xFFFFFF, 0x1E1F22), BAND(0xF0F3F8, 0x2B2D32), SELECTION(0xD5E4FB, 0x2C4368),
        TEXT(0x1F2328, 0xDFE1E5), FAINT(0x626B76, 0x9DA3AD), LINE(0xB4BCC7, 0x5A5F69), INITIAL(0xD9DCE1, 0x4A4D55),
        ACCENT(0x1F5FC9, 0x82B1FF), DERIVED(0x7B3FB8, 0xC9A0F5), ERROR(0xC4281C, 0xFF7B72),
        CHANGED(0xFFE9A3, 0x66520F), ADDED(0xC4F0CE, 0x1F5A33), REMOVED(0xFFD6D3, 0x6B2A28);

        private final int onLight;
        private final int onDark;

        Ink(int onLight, int onDark) {
            this.onLight = onLight;
            this.onDark = onDark;
        }
    }

    public int of(Ink ink) {
        return dark ? ink.onDark : ink.onLight;
    }

    public int ofAction(int number) {
        List<Integer> colours = dark ? ACTIONS_ON_DARK : ACTIONS_ON_LIGHT;
        return colours.get(number % colours.size());
    }
}
