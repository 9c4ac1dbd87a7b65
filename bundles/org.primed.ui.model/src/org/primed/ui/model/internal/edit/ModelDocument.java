package org.primed.ui.model.internal.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.primed.model.Model;

/** The model in an editor: its unsaved changes, their undo, and how it stands to its file. For one thread. */
public final class ModelDocument {
    private static final int MAX_UNDO = 200;

    private final List<Runnable> listeners = new ArrayList<>();
    private final Deque<Model> undone = new ArrayDeque<>();
    private final Deque<Model> earlier = new ArrayDeque<>();
    private Model model;
    private Model stored;
    private boolean inConflict;
    private @Nullable Object lastTypedIn;

    public ModelDocument(Model stored) {
        this.stored = stored;
        model = stored;
    }

    public Model model() {
        return model;
    }

    public boolean isDirty() {
        return !model.equals(stored);
    }

    /** Whether saving would overwrite changes that something else has made to the file. */
    public boolean isInConflict() {
        return inConflict && isDirty();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public void edit(UnaryOperator<Model> change) {
        type(new Object(), change);
    }

    /** Changes that follow each other in one field are undone together. */
    public void type(Object field, UnaryOperator<Model> change) {
        Model changed = change.apply(model);
        if (changed.equals(model)) {
            return;
        }
        if (!field.equals(lastTypedIn)) {
            earlier.push(model);
            if (earlier.size() > MAX_UNDO) {
                earlier.removeLast();
            }
        }
        undone.clear();
        become(changed, field);
    }

    public void undo() {
        move(earlier, undone);
    }

    public void redo() {
        move(undone, earlier);
    }

    public void saved() {
        stored = model;
        inConflict = false;
        become(model, null);
    }

    /** The file now holds this. The document follows it, unless that would lose changes. */
    public void fileHolds(Model content) {
        if (!content.equals(stored)) {
            inConflict = isDirty() && !content.equals(model);
            stored = content;
            if (inConflict) {
                become(model, null);
            } else {
                revert();
            }
        }
    }

    /** Takes what the file holds. It can be undone. */
    public void revert() {
        inConflict = false;
        edit(_ -> stored);
        become(stored, null);
    }

    private void move(Deque<Model> from, Deque<Model> to) {
        if (!from.isEmpty()) {
            to.push(model);
            become(from.pop(), null);
        }
    }

    private void become(Model changed, @Nullable Object field) {
        model = changed;
        lastTypedIn = field;
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
