package org.primed.workbench.internal.application;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Carries the paths that a second start of Primed was given to the one that holds the workspace. */
record OpenRequests(Path folder) {
    private static final String SUFFIX = ".request";

    void send(List<Path> paths) throws IOException {
        Path draft = Files.createTempFile(Files.createDirectories(folder), "open", ".draft");
        Files.write(draft, paths.stream().map(Path::toString).toList());
        Files.move(draft, folder.resolve(draft.getFileName() + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the waiting requests. One without paths asks only for the window. */
    List<List<Path>> take() throws IOException {
        var requests = new ArrayList<List<Path>>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
                for (Path file : files) {
                    requests.add(Files.readAllLines(file).stream().map(Path::of).toList());
                    Files.delete(file);
                }
            }
        }
        return requests;
    }
}
