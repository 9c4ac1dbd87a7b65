package org.primed.workbench.internal.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.FrameworkUtil;

/** An example in this bundle's examples folder. {@code specs} open in order, so the last is in front. */
record Example(String folder, String title, String summary, List<String> specs) {
    static final List<Example> ALL = List.of(
            new Example("AlternatingBit", "Alternating Bit",
                    "A protocol that survives lost messages. One model passes; the other lets messages overtake each "
                            + "other, and its error trace shows what goes wrong.",
                    List.of("AlternatingBit.tla", "Overtaking.tla")),
            new Example("SpinLock", "Spin Lock",
                    "Safe, but not fair: one process can wait for ever. The trace is a loop, and the state graph is "
                            + "small enough to see whole.",
                    List.of("SpinLock.tla")),
            new Example("Peterson", "Peterson's Algorithm",
                    "Mutual exclusion for two processes, written in PlusCal, with its invariant and the liveness "
                            + "that the spin lock lacks.",
                    List.of("Peterson.tla")));

    /** Copies the files that are not there yet, so the user's changes stay. */
    Path copyInto(Path examples) throws IOException {
        Path copy = Files.createDirectories(examples.resolve(folder));
        var originals = FrameworkUtil.getBundle(Example.class).findEntries("examples/" + folder, "*", false);
        for (URL original : Collections.list(originals)) {
            Path file = copy.resolve(IPath.forPosix(original.getPath()).lastSegment());
            if (Files.notExists(file)) {
                try (InputStream bytes = original.openStream()) {
                    Files.copy(bytes, file);
                }
            }
        }
        return copy;
    }
}
