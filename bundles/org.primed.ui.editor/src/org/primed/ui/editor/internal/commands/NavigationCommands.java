package org.primed.ui.editor.internal.commands;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.primed.assist.Analyser;
import org.primed.assist.Navigation;
import org.primed.assist.Outline;
import org.primed.assist.RefusedException;
import org.primed.assist.Snapshot;
import org.primed.ui.editor.TlaEditor;
import org.primed.ui.editor.internal.buffer.Buffers;
import org.primed.ui.editor.internal.show.Rows;
import org.primed.ui.explore.Explorer;

/** The commands that lead to another place. */
public final class NavigationCommands extends EditorCommand {
    private static final String NO_NAME = "Put the caret on a name that is declared or defined.";

    @Override
    void run(TlaEditor editor, ExecutionEvent event) throws RefusedException {
        IWorkbenchPage page = editor.part().getSite().getPage();
        Snapshot snapshot = editor.snapshot();
        int caret = editor.caret();
        switch (nameOf(event)) {
            case "counterpart" -> Explorer.reveal(page, Navigation.counterpart(snapshot.source(), caret).orElseThrow(
                    () -> new RefusedException("Put the caret in an algorithm or in its up-to-date translation.")));
            case "outline" -> new PlacePicker(page, "Outline of " + snapshot.source().name(),
                    Outline.flat(Outline.of(snapshot)).stream().map(item -> new PlacePicker.Place(item.name(),
                            item.detail(), Rows.icon(item.kind()), item.nameRange())).toList()).open();
            default -> showReferences(page, snapshot, caret);
        }
    }

    private static void showReferences(IWorkbenchPage page, Snapshot snapshot, int caret) throws RefusedException {
        String name = snapshot.occurrenceAt(caret).orElseThrow(() -> new RefusedException(NO_NAME)).range().text();
        Analyser analyser = Buffers.get().analyser();
        List<PlacePicker.Place> places = Waiting.on(() -> Navigation.references(analyser, snapshot, caret)).stream()
                .map(range -> new PlacePicker.Place(range.source().lineText(range.line()).strip(),
                        range.source().name() + ":" + range.line(), null, range)).toList();
        new PlacePicker(page, name + ": " + places.size() + (places.size() == 1 ? " place" : " places"), places).open();
    }
}
