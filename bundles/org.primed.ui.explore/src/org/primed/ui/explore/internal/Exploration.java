package org.primed.ui.explore.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.ui.explore.ExploredRun;

/** What the views of one window share: the run, the chosen violation and the selected state. */
public final class Exploration {
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private @Nullable ExploredRun run;
    private List<Violation> violations = List.of();
    private @Nullable Violation violation;
    private @Nullable Selected selected;

    /** {@code next} is the state that primes refer to; {@code origin} is the view where the user selected it. */
    public record Selected(Views origin, String description, State state, @Nullable State next) { }

    public interface Listener {
        /** Another run is explored. */
        void runChanged();

        /** The same run has gone on, or another of its violations is chosen. */
        default void runUpdated() {
        }

        default void stateSelected(Selected selected) {
        }

        /** The user wants to step on from the last of these. */
        default void steppingRequested(List<Trace.Step> steps) {
        }
    }

    public static Exploration of(IWorkbenchPage page) {
        Shell shell = page.getWorkbenchWindow().getShell();
        if (shell.getData(Exploration.class.getName()) instanceof Exploration existing) {
            return existing;
        }
        var created = new Exploration();
        shell.setData(Exploration.class.getName(), created);
        return created;
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    public void removeListener(Listener listener) {
        listeners.remove(listener);
    }

    public @Nullable ExploredRun run() {
        return run;
    }

    public List<Violation> violations() {
        return violations;
    }

    public @Nullable Violation violation() {
        return violation;
    }

    public Trace trace() {
        return violation == null ? Trace.EMPTY : violation.trace();
    }

    public @Nullable Selected selected() {
        return selected;
    }

    public void show(ExploredRun shown, List<Violation> found) {
        boolean another = shown != run;
        run = shown;
        violations = List.copyOf(found);
        if (another || violations.stream().noneMatch(candidate -> candidate == violation)) {
            violation = violations.isEmpty() ? null : violations.getFirst();
        }
        if (another) {
            selected = null;
        }
        listeners.forEach(another ? Listener::runChanged : Listener::runUpdated);
    }

    public void choose(Violation chosen) {
        violation = chosen;
        listeners.forEach(Listener::runUpdated);
    }

    public void select(Selected state) {
        selected = state;
        listeners.forEach(listener -> listener.stateSelected(state));
    }

    public void stepFrom(IWorkbenchPage page, List<Trace.Step> steps) {
        Views.STEPPING.activate(page);
        listeners.forEach(listener -> listener.steppingRequested(steps));
    }
}
