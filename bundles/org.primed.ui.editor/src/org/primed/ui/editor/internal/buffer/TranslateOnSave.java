package org.primed.ui.editor.internal.buffer;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Edit;
import org.primed.pluscal.PlusCal;
import org.primed.pluscal.TranslatorOptions;
import org.primed.syntax.Source;
import org.primed.ui.editor.internal.settings.Settings;

/** Where the user has asked for it, brings a translation up to date just before its file is written. */
record TranslateOnSave(Function<IDocument, @Nullable Buffer> buffers) implements IFileBufferListener {
    private static final Set<String> OUT_OF_DATE = Set.of("pluscal-untranslated", "pluscal-stale");

    @Override
    public void stateChanging(IFileBuffer file) {
        if (file.isDirty() && Display.getCurrent() != null && file instanceof ITextFileBuffer text
                && buffers.apply(text.getDocument()) instanceof Buffer buffer
                && Settings.store().getBoolean(Settings.TRANSLATE_ON_SAVE)) {
            Source source = buffer.source();
            TranslatorOptions options = Settings.translatorOptions();
            if (PlusCal.check(source, options).stream().anyMatch(found -> OUT_OF_DATE.contains(found.code()))) {
                PlusCal.translate(source, options).edit().ifPresent(edit -> TextEdits.apply(text.getDocument(),
                        List.of(Edit.between(source.text(), edit.applyTo(source.text())))));
            }
        }
    }

    @Override
    public void bufferCreated(IFileBuffer file) { }

    @Override
    public void bufferDisposed(IFileBuffer file) { }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer file) { }

    @Override
    public void bufferContentReplaced(IFileBuffer file) { }

    @Override
    public void dirtyStateChanged(IFileBuffer file, boolean isDirty) { }

    @Override
    public void stateValidationChanged(IFileBuffer file, boolean isValidated) { }

    @Override
    public void underlyingFileMoved(IFileBuffer file, IPath path) { }

    @Override
    public void underlyingFileDeleted(IFileBuffer file) { }

    @Override
    public void stateChangeFailed(IFileBuffer file) { }
}
