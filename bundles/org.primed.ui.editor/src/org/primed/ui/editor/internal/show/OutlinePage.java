package org.primed.ui.editor.internal.show;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPartConstants;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.primed.assist.Outline;
import org.primed.syntax.Range;
import org.primed.ui.editor.TlaEditor;
import org.primed.ui.editor.internal.buffer.Analysis;
import org.primed.ui.editor.internal.buffer.Buffers;

/** The Outline view's page for an editor. It follows the text and the caret, and a click selects in the editor. */
final class OutlinePage extends ContentOutlinePage implements ITreeContentProvider {
    /** An item by its place in the tree, so that it stays expanded while its text changes. */
    private record Row(List<Integer> path) {
        Row child(int index) {
            return new Row(Stream.concat(path.stream(), Stream.of(index)).toList());
        }
    }

    private final TlaEditor editor;
    private final IPropertyListener inputListener = (_, property) -> inputChanged(property);
    private List<Outline.Item> items = List.of();
    private Runnable stop = () -> { };
    private boolean isFollowing;

    OutlinePage(TlaEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(this);
        tree.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                Outline.Item item = itemOf((Row) cell.getElement());
                StyledString label = Rows.label(item.name(), item.detail());
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(Rows.icon(item.kind()));
            }
        });
        tree.setInput(new Row(List.of()));
        if (editor.part().getSelectionProvider() instanceof IPostSelectionProvider caret) {
            caret.addPostSelectionChangedListener(_ -> followCaret());
        }
        editor.part().addPropertyListener(inputListener);
        inputChanged(IWorkbenchPartConstants.PROP_INPUT);
    }

    @Override
    public void dispose() {
        editor.part().removePropertyListener(inputListener);
        stop.run();
        stop = () -> { };
        super.dispose();
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        if (!isFollowing && event.getStructuredSelection().getFirstElement() instanceof Row row) {
            Range name = itemOf(row).nameRange();
            editor.select(name.start(), name.end());
        }
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
        Row row = (Row) parent;
        return IntStream.range(0, childrenOf(row.path()).size()).mapToObj(row::child).toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
        List<Integer> path = ((Row) element).path();
        return path.isEmpty() ? null : new Row(path.subList(0, path.size() - 1));
    }

    @Override
    public boolean hasChildren(Object element) {
        return !childrenOf(((Row) element).path()).isEmpty();
    }

    private void inputChanged(int property) {
        if (property == IWorkbenchPartConstants.PROP_INPUT) {
            Runnable stopOld = stop;
            stop = Buffers.get().watch(editor.document(), this::show);
            stopOld.run();
        }
    }

    private void show(Analysis analysis) {
        boolean looksSame = looks(items).equals(looks(analysis.outline()));
        items = analysis.outline();
        if (!looksSame) {
            quietly(getTreeViewer()::refresh);
        }
    }

    private static List<String> looks(List<Outline.Item> outline) {
        return Outline.flat(outline).stream()
                .map(item -> item.name() + " " + item.detail() + item.kind() + item.children().size()).toList();
    }

    private void followCaret() {
        if (getControl().isDisposed() || getControl().isFocusControl()) {
            return;
        }
        int caret = editor.caret();
        var row = new Row(List.of());
        for (int index = holder(row, caret); index >= 0; index = holder(row, caret)) {
            row = row.child(index);
        }
        var selection = row.path().isEmpty() ? StructuredSelection.EMPTY : new StructuredSelection(row);
        quietly(() -> getTreeViewer().setSelection(selection, true));
    }

    private int holder(Row parent, int offset) {
        List<Outline.Item> children = childrenOf(parent.path());
        return IntStream.range(0, children.size()).filter(i -> children.get(i).range().start() <= offset
                && offset <= children.get(i).range().end()).findFirst().orElse(-1);
    }

    private void quietly(Runnable change) {
        isFollowing = true;
        try {
            change.run();
        } finally {
            isFollowing = false;
        }
    }

    private Outline.Item itemOf(Row row) {
        return childrenOf(row.path().subList(0, row.path().size() - 1)).get(row.path().getLast());
    }

    private List<Outline.Item> childrenOf(List<Integer> path) {
        List<Outline.Item> children = items;
        for (int index : path) {
            children = index < children.size() ? children.get(index).children() : List.of();
        }
        return children;
    }
}
