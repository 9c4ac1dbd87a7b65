package org.primed.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.primed.syntax.internal.files.AtomicFile;

/** The text of a file, without any byte-order mark and with its line ends as they are, and how it was saved. */
public record TextFile(String text, Encoding encoding) {
    /** The largest file that is read. */
    public static final int MAX_BYTES = 64 << 20;

    /** The content of a new file. */
    public static TextFile of(String text) {
        return new TextFile(text, Encoding.UTF_8);
    }

    public static TextFile read(Path path) throws FileException {
        if (Files.isDirectory(path)) {
            throw new FileException("read", path, "it is a folder");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = in.readNBytes(MAX_BYTES + 1);
        } catch (IOException failure) {
            throw new FileException("read", path, failure);
        }
        if (bytes.length > MAX_BYTES) {
            throw new FileException("read", path, "it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        return decode(bytes);
    }

    /** Bytes that are neither UTF-8 nor UTF-16 are taken as Windows-1252. */
    public static TextFile decode(byte[] bytes) {
        Encoding encoding = Encoding.of(bytes);
        return new TextFile(encoding.decode(bytes), encoding);
    }

    /** The text as a source that is named after the file. */
    public Source source(Path path) {
        Path name = path.getFileName();
        return new Source((name == null ? path : name).toString(), path, text);
    }

    /** The end of the first line; a line feed where there is none. */
    public String lineEnd() {
        for (int i = 0; i < text.length() && text.charAt(i) != '\n'; i++) {
            if (text.charAt(i) == '\r') {
                return text.startsWith("\n", i + 1) ? "\r\n" : "\r";
            }
        }
        return "\n";
    }

    /** Other text, to be saved in the same way. Where this file has one kind of line end, the text gets that kind. */
    public TextFile withText(String replacement) {
        boolean isUniform = withLineEnds(text).equals(text);
        return new TextFile(isUniform ? withLineEnds(replacement) : replacement, encoding);
    }

    /** A piece of text with this file's line ends. */
    public String withLineEnds(String piece) {
        return piece.replace("\r\n", "\n").replace('\r', '\n').replace("\n", lineEnd());
    }

    /** What {@link #write} writes. Text that Windows-1252 cannot hold becomes UTF-8, so that nothing is lost. */
    public byte[] bytes() {
        byte[] bytes = encoding.encode(text);
        boolean isLossy = encoding == Encoding.WINDOWS_1252 && !encoding.decode(bytes).equals(text);
        return isLossy ? Encoding.UTF_8.encode(text) : bytes;
    }

    /** Creates or replaces a file in one step, keeping its permissions and following a symbolic link. */
    public void write(Path path) throws FileException {
        AtomicFile.write(path, bytes());
    }
}
