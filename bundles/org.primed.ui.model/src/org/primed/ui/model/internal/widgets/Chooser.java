package org.primed.ui.model.internal.widgets;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A list to choose from, in the order given, that narrows as the user types. Enter takes the selected entry. */
public final class Chooser<T> extends Dialog {
    private final String title;
    private final String question;
    private final List<T> choices;
    private final Function<T, Entry> describe;
    private List<T> shown = List.of();
    private int selected;

    public record Entry(String name, String detail, @Nullable Icon icon) { }

    public Chooser(Shell parent, String title, String question, List<T> choices, Function<T, Entry> describe) {
        super(parent);
        this.title = title;
        this.question = question;
        this.choices = choices;
        this.describe = describe;
    }

    public Optional<T> choose() {
        return open() == OK && !shown.isEmpty() ? Optional.of(shown.get(selected)) : Optional.empty();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText(question.replace("&", "&&"));
        Text filter = Kit.named(new Text(area, SWT.BORDER), "Filter");
        filter.setMessage("Type to filter");
        Kit.wide().applyTo(filter);
        var frame = new Composite(area, SWT.NONE);
        Table table = Kit.named(new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), title);
        var columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(1));
        columns.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(1));
        frame.setLayout(columns);
        GridDataFactory.fillDefaults().grab(true, true).hint(convertWidthInCharsToPixels(66),
                (Math.clamp(choices.size(), 5, 13) + 1) * table.getItemHeight()).applyTo(frame);
        filter.addModifyListener(_ -> fill(table, filter.getText()));
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                select(table, selected + (event.keyCode == SWT.ARROW_DOWN ? 1 : -1));
                event.doit = false;
            }
        });
        table.addListener(SWT.Selection, _ -> selected = Math.max(0, table.getSelectionIndex()));
        table.addListener(SWT.DefaultSelection, _ -> okPressed());
        fill(table, "");
        return area;
    }

    private void fill(Table table, String filter) {
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        shown = choices.stream().filter(choice -> {
            Entry entry = describe.apply(choice);
            return (entry.name() + "\n" + entry.detail()).toLowerCase(Locale.ROOT).contains(wanted);
        }).toList();
        table.removeAll();
        int best = -1;
        for (T choice : shown) {
            Entry entry = describe.apply(choice);
            var item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {entry.name(), entry.detail()});
            item.setImage(entry.icon() == null ? null : entry.icon().image());
            if (best < 0 && entry.name().toLowerCase(Locale.ROOT).startsWith(wanted)) {
                best = table.getItemCount() - 1;
            }
        }
        select(table, best);
        if (getButton(IDialogConstants.OK_ID) != null) {
            getButton(IDialogConstants.OK_ID).setEnabled(!shown.isEmpty());
        }
    }

    private void select(Table table, int index) {
        selected = Math.clamp(index, 0, Math.max(0, shown.size() - 1));
        table.setSelection(selected);
    }
}
