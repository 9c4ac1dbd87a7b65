package org.primed.ui.model.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.model.Model;
import org.primed.model.ModelFile;

class ModelStoreTest {
    private static final Model STORED = Model.of("A.tla");

    private Path file;
    private ModelStore store;
    private ModelDocument document;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        file = folder.resolve("M.tlamodel");
        ModelFile.write(file, STORED);
        store = new ModelStore(file);
        document = store.document();
    }

    @Test
    void typingInOneFieldIsUndoneInOneStep() {
        document.edit(model -> model.withChecksDeadlock(false));
        document.type("description", model -> model.withDescription("a"));
        document.type("description", model -> model.withDescription("ab"));
        document.undo();
        assertEquals(STORED.withChecksDeadlock(false), document.model());
        document.undo();
        assertFalse(document.isDirty());
        document.redo();
        document.redo();
        assertEquals("ab", document.model().description());
    }

    @Test
    void aSavedFormFollowsItsFile() throws IOException {
        changeFile();
        assertEquals("theirs", document.model().description());
        assertFalse(document.isDirty() || store.wouldOverwrite());
    }

    @Test
    void unsavedChangesSurviveAChangeOfTheFileAndItsRevert() throws IOException {
        document.edit(model -> model.withDescription("mine"));
        changeFile();
        assertEquals("mine", document.model().description());
        assertTrue(store.wouldOverwrite());
        document.revert();
        assertEquals("theirs", document.model().description());
        document.undo();
        assertEquals("mine", document.model().description());
    }

    @Test
    void anUnreadableFileIsNamedAndNotOverwrittenUnasked() throws IOException {
        Files.writeString(file, "spec: [");
        store.reread();
        assertTrue(store.fault().startsWith("M.tlamodel:1:"), store.fault());
        assertTrue(store.wouldOverwrite());
        assertEquals(STORED, document.model());
    }

    @Test
    void aDeletedFileCanBeSavedAgain() throws IOException {
        Files.delete(file);
        store.reread();
        assertFalse(store.wouldOverwrite());
        store.save();
        assertNull(store.fault());
        assertEquals(STORED, ModelFile.read(file));
    }

    private void changeFile() throws IOException {
        ModelFile.write(file, STORED.withDescription("theirs"));
        store.reread();
    }
}
