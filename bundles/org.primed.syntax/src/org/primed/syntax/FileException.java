package org.primed.syntax;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;

/** A file that cannot be read or written. The message is one sentence for the user, and names the file. */
public final class FileException extends IOException {
    private final String sentence;

    /** {@code verb} is what was tried, such as {@code read}. */
    public FileException(String verb, Path path, String reason) {
        sentence = "Cannot " + verb + " " + path + ": " + reason + ".";
    }

    public FileException(String verb, Path path, IOException cause) {
        this(verb, path, reason(cause));
        initCause(cause);
    }

    @Override
    public String getMessage() {
        return sentence;
    }

    /** Why an operation failed, in plain words, to follow a colon. */
    public static String reason(IOException failure) {
        String reason = switch (failure) {
            case NoSuchFileException _ -> "there is no such file or folder";
            case AccessDeniedException _ -> "permission is denied";
            case FileAlreadyExistsException _ -> "a file of that name is in the way";
            case NotDirectoryException _ -> "it is not a folder";
            case DirectoryNotEmptyException _ -> "a folder of that name is in the way";
            case FileSystemException other -> other.getReason();
            default -> failure.getMessage();
        };
        return reason == null || reason.isEmpty() ? "the system gave no reason"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
