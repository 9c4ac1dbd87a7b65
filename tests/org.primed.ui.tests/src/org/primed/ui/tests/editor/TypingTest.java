package org.primed.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.syntax.Encoding;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;
import org.primed.ui.editor.TlaField;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class TypingTest {
    private static final String HEAD = "VARIABLE x\nSend(to, message) == TRUE\n";

    @Test
    void completionInsertsASignatureWhoseBlanksAreFilledInTurn() {
        Editing.open("M.tla", Map.of("M.tla", Editing.module("M", HEAD + "Next == S\n")));
        Editing.caretAfter("Next == S");
        Ui.command(IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST);
        Editing.accept("Send(to, message)");
        assertEquals("M.tla:4 to", Editing.place());
        Editing.type("1\tx");
        assertEquals(Editing.module("M", HEAD + "Next == Send(1, x)\n"), Editing.text());
    }

    @Test
    void aConfigCompletesItsModulesNames() {
        Editing.open("M.cfg", Map.of("M.tla", Editing.module("M", HEAD + "Safe == x = 1\n"), "M.cfg", "INVARIANT S"));
        Editing.caretAfter("INVARIANT S");
        Ui.command(IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST);
        Editing.accept("Safe");
        assertEquals("INVARIANT Safe", Editing.text());
    }

    @Test
    void enterContinuesAListAndCommentsToggle() {
        Editing.open("M.tla", Map.of("M.tla", Editing.module("M", "A == /\\ TRUE\n")));
        Editing.caretAfter("TRUE");
        Editing.type("\rFALSE");
        assertEquals(Editing.module("M", "A == /\\ TRUE\n     /\\ FALSE\n"), Editing.text());
        Editing.command("toggleComment");
        assertEquals(Editing.module("M", "A == /\\ TRUE\n     \\* /\\ FALSE\n"), Editing.text());
        Editing.command("toggleComment");
        Editing.command("toUnicode");
        assertEquals(Editing.module("M", "A ≜ ∧ TRUE\n    ∧ FALSE\n"), Editing.text());
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(Editing.module("M", "A == /\\ TRUE\n     /\\ FALSE\n"), Editing.text());
    }

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void savingKeepsTheEncodingAndLineEnds(Encoding encoding) throws IOException {
        Path file = Folders.create(Map.of()).resolve("M.tla");
        String before = Editing.module("M", "\\* café €\nA == /\\ TRUE\n").replace("\n", "\r\n");
        new TextFile(before, encoding).write(file);
        Folders.open(file);
        assertEquals(before, Editing.text());
        Editing.caretAfter("TRUE");
        Editing.type("\rFALSE");
        Ui.page().saveEditor(Ui.page().getActiveEditor(), false);
        assertEquals(new TextFile(before.replace("TRUE", "TRUE\r\n     /\\ FALSE"), encoding), TextFile.read(file));
    }

    @Test
    void aFieldCompletesAndUndoes() {
        Specification scope = new Loader(List.of()).load(new Source("M.tla", null, Editing.module("M", HEAD)));
        var shell = new Shell(Ui.shell());
        shell.setLayout(new FillLayout());
        var field = new TlaField(shell, SWT.MULTI, () -> scope);
        var changes = new ArrayList<String>();
        field.setText("x = ");
        field.onChange(() -> changes.add(field.text()));
        shell.open();
        shell.forceActive();
        field.control().setFocus();
        field.control().setCaretOffset(field.text().length());
        Widgets.press(field.control(), 'S');
        Ui.command(IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST);
        Editing.accept("Send");
        assertEquals(List.of("x = S", "x = Send(to, message)"), changes);
        assertNotNull(field.control().getStyleRangeAtOffset(0).foreground);
        Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("x = S", field.text());
    }

    @Test
    void theNewSpecWizardRefusesABadNameAndOpensWhatItMakes() {
        Path folder = Editing.open("M.tla", Map.of("M.tla", Editing.module("M", "")));
        Dialogs.answering("New Spec", () -> Editing.command("newSpec"), dialog -> {
            Widgets.find(dialog, Text.class, Text::getEditable).setText("M");
            assertTrue(Widgets.text(dialog).contains("M.tla exists already"), Widgets.text(dialog));
            Widgets.find(dialog, Text.class, Text::getEditable).setText("Counter");
            Widgets.click(dialog, "Finish");
        });
        assertEquals("Counter.tla", Editing.editor().part().getTitle());
        assertEquals(List.of(), Editing.editor().snapshot().diagnostics());
        assertTrue(Files.exists(folder.resolve("Counter.cfg")));
    }

    @Test
    void exportTypesetsTheUnsavedText() throws IOException {
        Path folder = Editing.open("M.tla", Map.of("M.tla", Editing.module("M", "Saved == 1\n")));
        Editing.replace("Saved", "Typed");
        Ui.command("org.primed.ui.editor.exportLatex", Map.of("path", folder.resolve("M.tex").toString()));
        Ui.command("org.primed.ui.editor.exportPdf", Map.of("path", folder.resolve("M.pdf").toString()));
        assertTrue(Editing.read(folder.resolve("M.tex")).contains("Typed"));
        assertTrue(Files.readString(folder.resolve("M.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF-"));
    }
}
