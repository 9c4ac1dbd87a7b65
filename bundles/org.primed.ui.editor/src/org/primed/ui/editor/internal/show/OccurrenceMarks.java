package org.primed.ui.editor.internal.show;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Navigation;
import org.primed.syntax.Range;
import org.primed.ui.editor.internal.buffer.Analysis;
import org.primed.ui.editor.internal.buffer.Buffers;
import org.primed.ui.editor.internal.buffer.Watcher;

/** Marks the other places of the name at the caret. */
public final class OccurrenceMarks extends Watcher {
    private static final String TYPE = "org.primed.ui.editor.occurrence";
    private static final int MAX_MARKS = 500;

    private Annotation[] marks = new Annotation[0];
    private List<Range> marked = List.of();
    private @Nullable IAnnotationModelExtension model;

    @Override
    public void install(ITextViewer viewer) {
        super.install(viewer);
        if (viewer.getSelectionProvider() instanceof IPostSelectionProvider caret) {
            caret.addPostSelectionChangedListener(_ -> Optional.ofNullable(viewer.getDocument())
                    .flatMap(document -> Buffers.get().of(document).current())
                    .ifPresent(analysis -> analysed(viewer, analysis)));
        }
    }

    @Override
    public void uninstall() {
        show(List.of());
        super.uninstall();
    }

    @Override
    protected void analysed(ITextViewer viewer, Analysis analysis) {
        if (((ISourceViewer) viewer).getAnnotationModel() instanceof IAnnotationModelExtension annotations) {
            model = annotations;
            show(Navigation.occurrences(analysis.snapshot(), viewer.getSelectedRange().x));
        }
    }

    private void show(List<Range> ranges) {
        if (model != null && !ranges.equals(marked)) {
            var fresh = new HashMap<Annotation, Position>();
            ranges.stream().limit(MAX_MARKS).forEach(range -> fresh.put(new Annotation(TYPE, false, null),
                    new Position(range.start(), range.end() - range.start())));
            model.replaceAnnotations(marks, fresh);
            marks = fresh.keySet().toArray(Annotation[]::new);
            marked = ranges;
        }
    }
}
