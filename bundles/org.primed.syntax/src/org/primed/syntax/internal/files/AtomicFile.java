package org.primed.syntax.internal.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.primed.syntax.FileException;

/** Writes beside a file and then renames, so that a crash leaves either the old content or the new. */
public final class AtomicFile {
    private AtomicFile() {
    }

    public static void write(Path path, byte[] content) throws FileException {
        boolean exists = Files.exists(path);
        if (Files.isDirectory(path)) {
            throw new FileException("write", path, "it is a folder");
        }
        if (exists && !Files.isWritable(path)) {
            throw new FileException("write", path, "it is read-only");
        }
        try {
            if (exists && !Files.isRegularFile(path)) {
                // A pipe or a device must be written to, and never replaced.
                Files.write(path, content);
            } else {
                replace(exists ? path.toRealPath() : path, content);
            }
        } catch (IOException failure) {
            throw new FileException("write", path, failure);
        }
    }

    private static void replace(Path target, byte[] content) throws IOException {
        Path draft = target.resolveSibling(".primed-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            try (FileChannel out = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    out.write(buffer);
                }
                out.force(false);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
