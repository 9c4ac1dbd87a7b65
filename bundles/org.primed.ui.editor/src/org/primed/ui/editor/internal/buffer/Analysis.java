package org.primed.ui.editor.internal.buffer;

import java.util.List;
import org.primed.assist.Fold;
import org.primed.assist.Folds;
import org.primed.assist.Highlight;
import org.primed.assist.Highlights;
import org.primed.assist.Outline;
import org.primed.assist.Snapshot;

/** A snapshot with all that an editor shows of it unasked, worked out off the UI thread. */
public record Analysis(Snapshot snapshot, List<Highlight> highlights, List<Fold> folds, List<Outline.Item> outline) {
    static Analysis of(Snapshot snapshot) {
        return new Analysis(snapshot, Highlights.of(snapshot), Folds.of(snapshot), Outline.of(snapshot));
    }
}
