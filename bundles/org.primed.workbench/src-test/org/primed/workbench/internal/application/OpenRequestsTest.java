package org.primed.workbench.internal.application;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenRequestsTest {
    @Test
    void eachRequestIsTakenOnce(@TempDir Path folder) throws IOException {
        var requests = new OpenRequests(folder.resolve("requests"));
        assertEquals(List.of(), requests.take());
        List<Path> paths = List.of(folder.resolve("my specs/A.tla"), folder);
        requests.send(paths);
        assertEquals(List.of(paths), requests.take());
        assertEquals(List.of(), requests.take());
    }
}
