package org.primed.workbench.internal.folders;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderSizeTest {
    @Test
    void countsSubfoldersButNotWhatHiddenOnesHold(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("a/b/c"));
        Files.createDirectories(folder.resolve(".git/objects/pack"));
        assertTrue(FolderSize.exceeds(folder, 3));
        assertFalse(FolderSize.exceeds(folder, 4));
    }
}
