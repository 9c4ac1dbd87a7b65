package org.primed.ui.proof.internal;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.primed.proof.Options;
import org.primed.proof.Renumbering;

/** What is kept between uses. Each switch is stored so that its absence is the default. */
final class Settings {
    static final String RENUMBERING = "renumbering";

    private static final String HIDES_CONTEXT = "hidesContext";
    private static final String AVOIDS_SUFFICES = "avoidsSuffices";
    private static final String AVOIDS_CASE = "avoidsCase";
    private static final String MODEL = "lastModel";
    private static final IPreferenceStore STORE = createStore();

    private Settings() {
    }

    static IPreferenceStore store() {
        return STORE;
    }

    static Options options() {
        return new Options(!STORE.getBoolean(HIDES_CONTEXT), !STORE.getBoolean(AVOIDS_SUFFICES),
                !STORE.getBoolean(AVOIDS_CASE));
    }

    static void keep(Options options) {
        STORE.setValue(HIDES_CONTEXT, !options.showsContext());
        STORE.setValue(AVOIDS_SUFFICES, !options.usesSuffices());
        STORE.setValue(AVOIDS_CASE, !options.usesCase());
    }

    static Renumbering renumbering() {
        return Arrays.stream(Renumbering.values()).filter(choice -> choice.name().equals(STORE.getString(RENUMBERING)))
                .findFirst().orElse(Renumbering.STARTING_WITH_A_DIGIT);
    }

    static boolean wasLastTestedOn(Path model) {
        return STORE.getString(MODEL).equals(model.toString());
    }

    static void noteTestedOn(Path model) {
        STORE.setValue(MODEL, model.toString());
    }

    private static IPreferenceStore createStore() {
        IPreferenceStore store = new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.primed.ui.proof");
        store.setDefault(RENUMBERING, Renumbering.STARTING_WITH_A_DIGIT.name());
        return store;
    }
}
