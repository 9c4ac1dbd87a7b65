package org.primed.ui.explore.internal.trace;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.primed.ui.explore.internal.Palette.Ink;
import org.primed.ui.explore.internal.outline.Filter;
import org.primed.ui.explore.internal.outline.Row;
import org.primed.ui.explore.internal.widgets.Actions;
import org.primed.ui.explore.internal.widgets.Colours;
import org.primed.ui.explore.internal.widgets.Layouts;

/** The strip above a trace: search, filters, folding and export. */
final class TraceTools {
    private static final int TYPING_PAUSE_MILLIS = 250;

    private final Supplier<TraceTree> tree;
    private final Text search;
    private final IAction changedOnly;
    private final Runnable searchAsTyped = () -> find(false);
    private Filter filter = Filter.NONE;

    /** The tree is made after the strip, so that Tab leads from one to the other. */
    TraceTools(Composite parent, Composite view, Supplier<TraceTree> tree, Consumer<IMenuManager> exports) {
        this.tree = tree;
        Composite strip = Layouts.strip(parent, 2);
        search = Layouts.wide(new Text(strip, SWT.SEARCH | SWT.ICON_SEARCH));
        search.setMessage("Search");
        search.addListener(SWT.Modify, event -> event.display.timerExec(TYPING_PAUSE_MILLIS, searchAsTyped));
        search.addListener(SWT.DefaultSelection, event -> {
            event.display.timerExec(-1, searchAsTyped);
            find(true);
        });
        changedOnly = Actions.toggle("&Changed Variables Only", false, only -> apply(filter.withChangedOnly(only)));
        Actions.toolbar(strip, view, "error-trace",
                Actions.tool("changed", changedOnly),
                Actions.tool("variables", Actions.menu("Show or Hide Variables", this::fillVariables)),
                Actions.tool("expand", Actions.push("Expand All States", () -> setAllOpen(true))),
                Actions.tool("collapse", Actions.push("Collapse All States", () -> setAllOpen(false))),
                Actions.tool("export", Actions.menu("Export the Trace", exports)));
    }

    Filter filter() {
        return filter;
    }

    void focusSearch() {
        search.setFocus();
        search.selectAll();
    }

    void fillMenu(IMenuManager menu, Row row) {
        if (row instanceof Row.Entry entry && entry.depth() == 1 && !entry.derived()) {
            String name = entry.node().label();
            menu.add(Actions.push("&Hide " + name, () -> apply(filter.withHidden(name, true))));
        }
        addShowAll(menu);
        menu.add(changedOnly);
    }

    private void fillVariables(IMenuManager menu) {
        tree.get().outline().trace().steps().stream().flatMap(step -> step.shown().names().stream()).distinct()
                .forEach(name -> menu.add(Actions.toggle(name, !filter.hidden().contains(name),
                        shown -> apply(filter.withHidden(name, !shown)))));
        menu.add(new Separator());
        addShowAll(menu);
    }

    private void addShowAll(IMenuManager menu) {
        if (!filter.hidden().isEmpty()) {
            menu.add(Actions.push("Show &All Variables",
                    () -> apply(Filter.NONE.withChangedOnly(filter.changedOnly()))));
        }
    }

    private void apply(Filter changed) {
        filter = changed;
        tree.get().rearrange(outline -> outline.setFilter(changed));
    }

    private void setAllOpen(boolean open) {
        tree.get().rearrange(outline -> outline.setAllOpen(open));
    }

    private void find(boolean onward) {
        if (!search.isDisposed()) {
            boolean found = tree.get().find(search.getText(), onward);
            search.setForeground(Colours.of(search, found ? Ink.TEXT : Ink.ERROR));
        }
    }
}
