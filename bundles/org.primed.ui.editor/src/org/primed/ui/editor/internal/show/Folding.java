package org.primed.ui.editor.internal.show;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.primed.assist.Fold;
import org.primed.syntax.Source;
import org.primed.ui.editor.internal.buffer.Analysis;
import org.primed.ui.editor.internal.buffer.Buffers;
import org.primed.ui.editor.internal.buffer.Watcher;

/** Keeps an editor's folds in step with its text. One that has not changed keeps its state. */
public final class Folding extends Watcher {
    /** Collapses or expands some of the folds, which must be those of the present text. */
    public static void set(ProjectionViewer viewer, List<Fold> folds, Predicate<Fold> chosen, boolean collapsed) {
        var changed = new ArrayList<Annotation>();
        update(viewer, folds).forEach((fold, annotation) -> {
            if (chosen.test(fold) && annotation.isCollapsed() != collapsed) {
                if (collapsed) {
                    annotation.markCollapsed();
                } else {
                    annotation.markExpanded();
                }
                changed.add(annotation);
            }
        });
        if (!changed.isEmpty()) {
            viewer.getProjectionAnnotationModel().modifyAnnotations(null, null, changed.toArray(Annotation[]::new));
        }
    }

    @Override
    protected void analysed(ITextViewer viewer, Analysis analysis) {
        if (viewer instanceof ProjectionViewer projection) {
            update(projection, analysis.folds());
        }
    }

    private static Map<Fold, ProjectionAnnotation> update(ProjectionViewer viewer, List<Fold> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        var shown = new LinkedHashMap<Fold, ProjectionAnnotation>();
        if (model == null) {
            return shown;
        }
        var old = new HashMap<Position, ProjectionAnnotation>();
        var obsolete = new HashSet<Annotation>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            obsolete.add(annotation);
            old.put(model.getPosition(annotation), (ProjectionAnnotation) annotation);
        });
        Source source = Buffers.get().of(viewer.getDocument()).source();
        var added = new HashMap<Annotation, Position>();
        for (Fold fold : folds) {
            int start = source.lineStart(fold.firstLine());
            int end = fold.lastLine() < source.lineCount() ? source.lineStart(fold.lastLine() + 1)
                    : source.text().length();
            var position = new Position(start, end - start);
            ProjectionAnnotation annotation = old.getOrDefault(position, new ProjectionAnnotation());
            if (!obsolete.remove(annotation)) {
                added.put(annotation, position);
            }
            shown.put(fold, annotation);
        }
        if (!obsolete.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(obsolete.toArray(Annotation[]::new), added, null);
        }
        return shown;
    }
}
