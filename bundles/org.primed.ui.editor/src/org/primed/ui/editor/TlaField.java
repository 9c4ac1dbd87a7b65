package org.primed.ui.editor;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Completions;
import org.primed.assist.Highlights;
import org.primed.language.Specification;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.ui.editor.internal.field.FieldCompletion;
import org.primed.ui.editor.internal.field.FieldKeys;
import org.primed.ui.editor.internal.show.Colouring;

/** A field of TLA+ for a form or a dialog, with colours, completion and its own undo. */
public final class TlaField {
    private static final int UNDO_STEPS = 200;

    private final SourceViewer viewer;
    private final IDocument document = new Document();
    private List<Diagnostic> problems = List.of();

    /** {@code scope} gives the names that the field may use. It is asked on the UI thread, and must not wait. */
    public TlaField(Composite parent, int style, Supplier<@Nullable Specification> scope) {
        viewer = new SourceViewer(parent, null, style);
        control().setFont(JFaceResources.getTextFont());
        viewer.configure(new SourceViewerConfiguration() {
            @Override
            public IPresentationReconciler getPresentationReconciler(ISourceViewer configured) {
                return new Colouring(_ -> Highlights.inField(source(), scope.get()), false);
            }

            @Override
            public IContentAssistant getContentAssistant(ISourceViewer configured) {
                return FieldCompletion.assistant(caret -> Completions.inField(source(), scope.get(), caret));
            }

            @Override
            public IUndoManager getUndoManager(ISourceViewer configured) {
                return new TextViewerUndoManager(UNDO_STEPS);
            }

            @Override
            public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer configured) {
                return new IHyperlinkDetector[0];
            }
        });
        viewer.addTextPresentationListener(this::underline);
        viewer.setDocument(document);
        FieldKeys.install(viewer);
    }

    public StyledText control() {
        return viewer.getTextWidget();
    }

    public String text() {
        return document.get();
    }

    /** Also forgets what could be undone. */
    public void setText(String text) {
        document.set(text);
        viewer.getUndoManager().reset();
    }

    /** The listener hears of typing, undo and {@link #setText}. */
    public void onChange(Runnable listener) {
        viewer.addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                listener.run();
            }
        });
    }

    /** Underlines the problems whose source has the field's text, and colours the names afresh. */
    public void showProblems(List<Diagnostic> diagnostics) {
        problems = List.copyOf(diagnostics);
        viewer.invalidateTextPresentation();
    }

    private Source source() {
        return new Source("", null, text());
    }

    private void underline(TextPresentation presentation) {
        String text = text();
        for (Diagnostic problem : problems) {
            Range range = problem.range();
            if (!text.isEmpty() && range.source().text().equals(text)) {
                var squiggle = new StyleRange();
                squiggle.start = Math.min(range.start(), text.length() - 1);
                squiggle.length = Math.max(1, range.end() - squiggle.start);
                squiggle.underline = true;
                squiggle.underlineStyle = SWT.UNDERLINE_ERROR;
                squiggle.underlineColor = problem.isError() ? new Color(230, 60, 60) : new Color(220, 160, 20);
                presentation.mergeStyleRange(squiggle);
            }
        }
    }
}
