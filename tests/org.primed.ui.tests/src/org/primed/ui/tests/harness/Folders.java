package org.primed.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.ide.ResourceUtil;
import org.primed.ui.explore.Explorer;

/** Opens files and folders as a user does. */
public final class Folders {
    private Folders() {
    }

    /** Writes files, by name and text, into a new folder called "specs", and opens it. */
    public static Path create(Map<String, String> files) {
        try {
            Path scratch = Files.createDirectories(Platform.getLocation().toPath().resolve("Scratch"));
            Path folder = Files.createDirectory(Files.createTempDirectory(scratch, "test").resolve("specs"));
            for (var file : files.entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).getParent());
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            open(folder);
            return folder.toRealPath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** File > Open Spec, on a file or a folder. */
    public static void open(Path path) {
        Ui.command("org.primed.workbench.openSpec", Map.of("path", path.toString()));
    }

    /** Opens AlternatingBit, SpinLock or Peterson from the welcome page, and returns its folder. */
    public static Path openExample(String name) {
        Ui.command("org.primed.workbench.welcome");
        Widgets.click(Ui.editor(), "Open " + name);
        return ResourceUtil.getFile(Ui.page().getActiveEditor().getEditorInput()).getParent().getLocation().toPath();
    }

    public static IFile fileAt(Path path) {
        IFile file = Explorer.fileOf(path);
        assertNotNull(file, path + " is in no opened folder.");
        return file;
    }
}
