package org.primed.ui.explore.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** Shows ranges in editors. */
public final class Editors {
    private Editors() {
    }

    /** There are several where one opened folder lies inside another. */
    public static List<IFile> filesAt(Path path) {
        var root = ResourcesPlugin.getWorkspace().getRoot();
        return Arrays.stream(root.findFilesForLocationURI(path.toAbsolutePath().normalize().toUri()))
                .filter(IFile::exists).toList();
    }

    public static void reveal(IWorkbenchPage page, Range range) {
        try {
            IEditorInput input = inputFor(page, range.source());
            IEditorPart editor = page.openEditor(input, IDE.getEditorDescriptor(input.getName(), true, false).getId());
            ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
            if (text != null) {
                IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
                int start = offsetIn(document, range.source(), range.start());
                text.selectAndReveal(start, Math.max(0, offsetIn(document, range.source(), range.end()) - start));
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }

    private static IEditorInput inputFor(IWorkbenchPage page, Source source) {
        Path path = source.path();
        if (path == null || !Files.isRegularFile(path)) {
            return new SourceInput(source);
        }
        List<IEditorInput> inputs = filesAt(path).stream().<IEditorInput>map(FileEditorInput::new).toList();
        if (inputs.isEmpty()) {
            return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toAbsolutePath().toUri()));
        }
        return inputs.stream().filter(input -> page.findEditor(input) != null).findFirst().orElse(inputs.getFirst());
    }

    /** By line and column, which survive other line ends and most edits since the run. */
    private static int offsetIn(IDocument document, Source source, int offset) {
        int line = source.line(offset);
        try {
            var region = document.getLineInformation(line - 1);
            return region.getOffset() + Math.min(region.getLength(), offset - source.lineStart(line));
        } catch (BadLocationException shortened) {
            return document.getLength();
        }
    }
}
