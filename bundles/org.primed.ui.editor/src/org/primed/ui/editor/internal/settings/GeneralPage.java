package org.primed.ui.editor.internal.settings;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Preferences > TLA+. */
public final class GeneralPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public GeneralPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(Settings.store());
    }

    @Override
    protected void createFieldEditors() {
        Composite parent = getFieldEditorParent();
        addField(new BooleanFieldEditor(Settings.TRANSLATE_ON_SAVE, "&Translate PlusCal on save", parent));
        addField(new StringFieldEditor(Settings.TRANSLATOR_FLAGS, "Translator &flags:", parent) {
            @Override
            protected boolean doCheckState() {
                try {
                    Settings.translatorOptions(getStringValue());
                    return true;
                } catch (IllegalArgumentException refusal) {
                    setErrorMessage(refusal.getMessage());
                    return false;
                }
            }
        });
        addField(new BooleanFieldEditor(Settings.NUMBER_LINES, "&Number the lines in PDF and LaTeX", parent));
        addField(new BooleanFieldEditor(Settings.LETTER_PAPER, "Use US &Letter paper instead of A4", parent));
    }
}
