package org.primed.ui.editor.internal.commands;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.ui.editor.internal.show.Frame;
import org.primed.ui.editor.internal.show.Rows;
import org.primed.ui.explore.Explorer;

/** A pop-up list of places that narrows as the user types. Enter or a click goes to one. */
final class PlacePicker extends PopupDialog {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 380;
    private static final int MARGIN = 6;

    record Place(String text, String detail, @Nullable Image image, Range range) { }

    private final IWorkbenchPage page;
    private final String title;
    private final List<Place> places;

    PlacePicker(IWorkbenchPage page, String title, List<Place> places) {
        super(page.getWorkbenchWindow().getShell(), SWT.RESIZE, true, false, false, false, false, title, null);
        this.page = page;
        this.title = title;
        this.places = places;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createContents(Composite parent) {
        var contents = (Composite) super.createContents(parent);
        var layout = (GridLayout) contents.getLayout();
        layout.marginWidth = MARGIN;
        layout.marginHeight = MARGIN;
        Frame.drawAround(contents);
        return contents;
    }

    @Override
    protected Point getDefaultSize() {
        return new Point(WIDTH, HEIGHT);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(area);
        var filter = new Text(area, SWT.SINGLE | SWT.BORDER);
        filter.setMessage("Type to narrow the list");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
        var list = new TableViewer(area, SWT.SINGLE | SWT.V_SCROLL | SWT.FULL_SELECTION);
        Table table = list.getTable();
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                Place place = (Place) cell.getElement();
                StyledString label = Rows.label(place.text(), place.detail());
                cell.setText(label.getString());
                cell.setStyleRanges(label.getStyleRanges());
                cell.setImage(place.image());
            }
        });
        filter.addModifyListener(_ -> narrow(list, filter.getText()));
        filter.addListener(SWT.KeyDown, event -> {
            int step = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
            if (step != 0 && table.getItemCount() > 0) {
                table.setSelection(Math.floorMod(table.getSelectionIndex() + step, table.getItemCount()));
                event.doit = false;
            }
        });
        filter.addListener(SWT.DefaultSelection, _ -> goTo(list));
        table.addListener(SWT.DefaultSelection, _ -> goTo(list));
        table.addListener(SWT.MouseUp, _ -> goTo(list));
        narrow(list, "");
        return area;
    }

    private void narrow(TableViewer list, String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        list.setInput(places.stream()
                .filter(place -> (place.text() + " " + place.detail()).toLowerCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing(place -> !place.text().toLowerCase(Locale.ROOT).startsWith(wanted)))
                .toList());
        list.getTable().setSelection(0);
    }

    private void goTo(TableViewer list) {
        if (list.getStructuredSelection().getFirstElement() instanceof Place place) {
            close();
            Explorer.reveal(page, place.range());
        }
    }
}
