package org.primed.checker.internal.library;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Val;

/** Runs a program for a spec, and ends it if the check is cancelled. */
record ProgramRun(Call call, Path folder) {
    private static final long POLL_MILLISECONDS = 50;

    /** Output goes through files, since a pipe blocks when it is full, or while a background child holds it. */
    Val run(List<String> command, FunVal variables) {
        try (var output = new Capture(); var errors = new Capture()) {
            var builder = new ProcessBuilder(command).directory(folder.toAbsolutePath().toFile())
                    .redirectOutput(output.file.toFile()).redirectError(errors.file.toFile());
            for (int i = 0; i < variables.values.length; i++) {
                builder.environment()
                        .put(Texts.unquoted(variables.domain.elements[i]), Texts.unquoted(variables.values[i]));
            }
            int exitValue = await(builder.start());
            return IoOperators.result(call, exitValue, output.text(), errors.text());
        } catch (IOException | IllegalArgumentException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw call.failure("cannot run " + command.getFirst() + ": " + String.valueOf(cause.getMessage()).strip());
        }
    }

    private int await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                call.universe().poll();
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
        }
    }

    private static final class Capture implements AutoCloseable {
        final Path file;

        Capture() throws IOException {
            file = Files.createTempFile("primed-exec", ".txt");
        }

        String text() throws IOException {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        }

        @Override
        public void close() throws IOException {
            Files.deleteIfExists(file);
        }
    }
}
