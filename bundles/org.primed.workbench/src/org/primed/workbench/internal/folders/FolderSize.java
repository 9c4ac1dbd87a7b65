package org.primed.workbench.internal.folders;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;

/** Counts a tree's entries, no further than needed, so that neither a huge tree nor a cycle of links takes long. */
final class FolderSize {
    private FolderSize() {
    }

    /** The contents of hidden and of unreadable folders do not count. */
    static boolean exceeds(Path folder, int limit) {
        var waiting = new ArrayDeque<>(List.of(folder.toFile()));
        int count = 0;
        while (!waiting.isEmpty() && count <= limit) {
            File[] entries = waiting.pop().listFiles();
            if (entries != null) {
                count += entries.length;
                for (File entry : entries) {
                    if (!entry.getName().startsWith(".") && entry.isDirectory()) {
                        waiting.add(entry);
                    }
                }
            }
        }
        return count > limit;
    }
}
