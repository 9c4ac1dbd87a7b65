package org.primed.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** What a command has of the outside world. {@code isProcess} says that the streams are the process's own. */
public record Console(InputStream in, PrintWriter out, PrintWriter err, Map<String, String> environment,
        boolean isProcess) {

    public static Console ofProcess() {
        return new Console(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), System.getenv(), true);
    }

    /** Whether a person is typing and watching. */
    public boolean isTerminal() {
        return isProcess && System.console() instanceof java.io.Console console && console.isTerminal();
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8));
    }
}
