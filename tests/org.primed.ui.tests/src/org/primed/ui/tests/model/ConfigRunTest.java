package org.primed.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.model.Part;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Traces;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

/** Run on a spec or its configuration. */
@ExtendWith(CleanWorkbench.class)
class ConfigRunTest {
    private static final String CONFIG = "SPECIFICATION Spec\nCONSTANT N = 3\n";

    private Models models;

    @BeforeEach
    void openFolder() {
        models = Models.create();
    }

    @Test
    void runSavesTheSpecAndShowsTheTrace() {
        models.write("Counter.cfg", CONFIG + "INVARIANT TypeOK\n");
        Folders.open(models.folder().resolve("Counter.tla"));
        var editor = (ITextEditor) Ui.page().getActiveEditor();
        IDocument text = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        text.set(text.get().replace("0..N", "0..1"));
        Widgets.clickTool(Ui.shell(), "Run");
        ModelForm.resultsView().awaitVerdict("Invariant TypeOK is violated").awaitText("The trace has 3 states.");
        assertFalse(editor.isDirty());
        assertTrue(Traces.headings().getLast().contains("Up"), Traces.rows().toString());
    }

    @Test
    void runAsksWhichOfSeveralConfigurations() {
        models.write("Counter.cfg", CONFIG);
        models.write("CounterBig.cfg", CONFIG.replace("3", "30"));
        Folders.open(models.folder().resolve("Counter.tla"));
        Dialogs.answering("Run", () -> Ui.command(ModelForm.RUN), dialog -> {
            assertEquals(List.of("Counter.cfg | with Counter.tla", "CounterBig.cfg | with Counter.tla"),
                    new ModelForm(dialog).rows("Run"));
            new ModelForm(dialog).enter("Filter", "big").click("OK");
        });
        assertEquals(31, ModelForm.resultsView().awaitVerdict("No error found").figure("Distinct"));
    }

    @Test
    void anErrorInTheConfigurationIsSelectedThere() {
        models.write("Counter.cfg", CONFIG + "INVARIANT TypeOk\n");
        Folders.open(models.folder().resolve("Counter.tla"));
        Ui.command(ModelForm.RUN);
        ModelForm results = ModelForm.resultsView().awaitVerdict("The model cannot run");
        assertTrue(results.rows("Findings").getFirst().endsWith("| Counter.cfg:3"),
                results.rows("Findings").toString());
        var editor = (ITextEditor) Ui.page().getActiveEditor();
        assertEquals("Counter.cfg", editor.getEditorInput().getName());
        assertEquals("TypeOk", ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
    }

    @Test
    void aSpecWithNothingToRunGetsANewModel() {
        Folders.open(models.folder().resolve("Counter.tla"));
        Models.named("Run", "Run", "First");
        assertEquals("Spec", models.saved("First").text(Part.SPECIFICATION));
    }
}
