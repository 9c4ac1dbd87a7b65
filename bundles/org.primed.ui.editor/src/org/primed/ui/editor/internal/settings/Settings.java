package org.primed.ui.editor.internal.settings;

import java.util.List;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.resource.StringConverter;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.primed.assist.Highlight;
import org.primed.pluscal.TranslatorOptions;
import org.primed.typeset.TypesetOptions;

/** The editor's preferences, and their defaults. */
public final class Settings extends AbstractPreferenceInitializer {
    public static final String TRANSLATE_ON_SAVE = "translateOnSave";
    public static final String TRANSLATOR_FLAGS = "translatorFlags";
    static final String NUMBER_LINES = "exportLineNumbers";
    static final String LETTER_PAPER = "exportLetterPaper";
    static final String NODE = "org.primed.ui.editor";

    public static IPreferenceStore store() {
        return new ScopedPreferenceStore(InstanceScope.INSTANCE, NODE);
    }

    public static TranslatorOptions translatorOptions() {
        try {
            return translatorOptions(store().getString(TRANSLATOR_FLAGS));
        } catch (IllegalArgumentException editedByHand) {
            return TranslatorOptions.DEFAULT;
        }
    }

    public static TypesetOptions typesetOptions() {
        TypesetOptions usual = TypesetOptions.DEFAULT;
        return new TypesetOptions(store().getBoolean(NUMBER_LINES), usual.grayLevel(), usual.prolog(), usual.epilog(),
                store().getBoolean(LETTER_PAPER) ? TypesetOptions.Paper.LETTER : usual.paper(), usual.pointSize());
    }

    /** @throws IllegalArgumentException with a message for the user */
    static TranslatorOptions translatorOptions(String flags) {
        return TranslatorOptions.DEFAULT.with(flags.isBlank() ? List.of() : List.of(flags.strip().split("\\s+")));
    }

    @Override
    public void initializeDefaultPreferences() {
        for (Highlight.Style style : Highlight.Style.values()) {
            for (Palette palette : Palette.values()) {
                DefaultScope.INSTANCE.getNode(NODE).put(palette.key(style),
                        StringConverter.asString(palette.usualColour(style)));
            }
        }
    }
}
