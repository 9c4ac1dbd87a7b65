package org.primed.ui.tests.editor;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.assist.Fold;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Screenshots;
import org.primed.ui.tests.harness.Ui;

/** Pictures of the editor. */
@ExtendWith(CleanWorkbench.class)
class EditorScenes {
    @Test
    void editing() {
        Path file = Folders.openExample("AlternatingBit").resolve("AlternatingBit.tla");
        Folders.open(file);
        Editing.replace("Len(data) < Capacity", "Len(data) < Capcity");
        Editing.replace("Without(data, i)\n    /\\ IF", "Se\n    /\\ IF");
        Editing.caretAfter("data' = Se");
        Editing.viewer().setTopIndex(36);
        Ui.waitUntil("the errors were marked", () -> !Editing.problems(file).isEmpty());
        Ui.command(IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST);
        Editing.proposals("Se");
        Ui.pause(Duration.ofSeconds(1));
        Screenshots.take("editor");
    }

    @Test
    void algorithm() {
        Folders.openExample("Peterson");
        Editing.editor().collapse(fold -> fold.kind() == Fold.Kind.TRANSLATION);
        Editing.caretAfter("variables fl");
        Editing.viewer().setTopIndex(7);
        Screenshots.take("editor-pluscal");
        Editing.command("outline");
        Screenshots.take("editor-outline");
    }

    @Test
    void hover() {
        Folders.openExample("AlternatingBit");
        Editing.caretBefore("Init /\\");
        Ui.command(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
        Screenshots.take("editor-hover");
    }

    @Test
    void dialogs() {
        Dialogs.answering("New Spec", () -> Editing.command("newSpec"), dialog -> Screenshots.take("editor-new"));
        Dialogs.answering("Preferences", () -> Ui.command(IWorkbenchCommandConstants.WINDOW_PREFERENCES,
                Map.of("preferencePageId", "org.primed.ui.editor.colours")),
                dialog -> Screenshots.take("editor-colours"));
    }
}
