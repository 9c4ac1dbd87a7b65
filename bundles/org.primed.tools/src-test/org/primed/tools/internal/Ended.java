package org.primed.tools.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A process that has ended. The entry points halt their JVM, so each test needs one of its own. */
record Ended(int status, String output) {
    /** Starts a JVM like this one, given a main class and its arguments. */
    static final List<String> JAVA = List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"));

    static Ended run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.redirectErrorStream(true).start();
        try {
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Ended(process.waitFor(), output.replace("\r\n", "\n"));
        } finally {
            process.destroyForcibly();
        }
    }

    Ended exits(int expected) {
        assertEquals(expected, status, output);
        return this;
    }

    Ended says(String piece) {
        assertTrue(output.contains(piece), () -> "No `" + piece + "` in:\n" + output);
        return this;
    }
}
