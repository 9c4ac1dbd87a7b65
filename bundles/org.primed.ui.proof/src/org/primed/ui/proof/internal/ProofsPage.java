package org.primed.ui.proof.internal;

import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.primed.proof.Renumbering;

/** The preference page for proofs. */
public final class ProofsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public ProofsPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Settings.store());
    }

    @Override
    protected void createFieldEditors() {
        addField(new RadioGroupFieldEditor(Settings.RENUMBERING, "Renumber Proof replaces", 1, new String[][] {
            {"&All step names", Renumbering.ALL_NAMES.name()},
            {"Names that start with a &digit, such as <2>3a", Renumbering.STARTING_WITH_A_DIGIT.name()},
            {"Only &numbers", Renumbering.NUMBERS_ONLY.name()},
        }, getFieldEditorParent()));
    }
}
