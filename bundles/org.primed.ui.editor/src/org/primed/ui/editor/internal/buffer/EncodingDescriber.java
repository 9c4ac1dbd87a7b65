package org.primed.ui.editor.internal.buffer;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Encoding;
import org.primed.syntax.TextFile;

/** Tells the platform a file's encoding as the rest of Primed finds it, so that saving keeps it. */
public final class EncodingDescriber implements ITextContentDescriber {
    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            TextFile file = TextFile.decode(contents.readNBytes(TextFile.MAX_BYTES));
            switch (file.encoding()) {
                case UTF_8_MARKED -> mark(description, IContentDescription.BOM_UTF_8);
                case UTF_16LE_MARKED -> mark(description, IContentDescription.BOM_UTF_16LE);
                case UTF_16BE_MARKED -> mark(description, IContentDescription.BOM_UTF_16BE);
                default -> description.setProperty(IContentDescription.CHARSET, charsetOf(file).name());
            }
        }
        return INDETERMINATE;
    }

    /**
     * Before a save, the platform asks for the encoding of the characters alone. It is that of the buffer that holds
     * them, or UTF-8 where that would lose some.
     */
    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) throws IOException {
        if (description != null && description.isRequested(IContentDescription.CHARSET)) {
            String text = contents.readAllAsString();
            ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
            Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                    .filter(IFileBuffer::isDirty).map(ITextFileBuffer.class::cast)
                    .filter(buffer -> buffer.getDocument().get().equals(text)).map(ITextFileBuffer::getEncoding)
                    .filter(name -> name != null && Charset.forName(name).newEncoder().canEncode(text)).findFirst()
                    .ifPresent(name -> description.setProperty(IContentDescription.CHARSET, name));
        }
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    /** Latin-1 keeps the five bytes for which Windows-1252 has no character. */
    private static Charset charsetOf(TextFile file) {
        Charset charset = file.encoding().charset();
        return file.encoding() == Encoding.WINDOWS_1252 && !charset.newEncoder().canEncode(file.text())
                ? StandardCharsets.ISO_8859_1 : charset;
    }

    private static void mark(IContentDescription description, byte[] mark) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
    }
}
