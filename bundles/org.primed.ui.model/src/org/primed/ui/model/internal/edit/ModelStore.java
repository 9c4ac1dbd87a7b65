package org.primed.ui.model.internal.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.primed.model.Model;
import org.primed.model.ModelException;
import org.primed.model.ModelFile;
import org.primed.syntax.FileException;

/** Ties a document to its file, which may change, move, vanish or become unreadable while it is open. */
public final class ModelStore {
    private final ModelDocument document;
    private Path file;
    private @Nullable String fault;

    public ModelStore(Path file) {
        this.file = file;
        Model content = read();
        document = new ModelDocument(content == null ? Model.of("") : content);
    }

    public ModelDocument document() {
        return document;
    }

    public Path file() {
        return file;
    }

    /** Why the file could not be read the last time; null if it could. */
    public @Nullable String fault() {
        return fault;
    }

    /** Whether saving would replace something in the file that the form has not shown. */
    public boolean wouldOverwrite() {
        return Files.exists(file) && (fault != null || document.isInConflict());
    }

    public void movedTo(Path destination) {
        file = destination;
    }

    public void reread() {
        if (read() instanceof Model content) {
            document.fileHolds(content);
        }
    }

    public void save() throws FileException {
        ModelFile.write(file, document.model());
        fault = null;
        document.saved();
    }

    private @Nullable Model read() {
        try {
            Model content = ModelFile.read(file);
            fault = null;
            return content;
        } catch (ModelException malformed) {
            fault = malformed.diagnostic().range() + ": " + malformed.diagnostic().message();
        } catch (IOException unreadable) {
            fault = unreadable.getMessage();
        }
        return null;
    }
}
