package org.primed.ui.tests.harness;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Reads and works the Error Trace view. */
public final class Traces {
    public static final String VIEW = "org.primed.ui.explore.trace";

    private Traces() {
    }

    /** Waits for a run to bring the view forward. */
    public static Composite view() {
        Ui.waitUntil("the Error Trace view opened", () -> Ui.page().findView(VIEW) != null);
        return Ui.view(VIEW);
    }

    public static Table table() {
        return Widgets.find(view(), Table.class, table -> (table.getStyle() & SWT.VIRTUAL) != 0);
    }

    /** Such as "2: Send", then two spaces and "data = <<1>> (changed)". */
    public static List<String> rows() {
        return Widgets.rows(table());
    }

    /** The rows of the states and of the ending, without the variables. */
    public static List<String> headings() {
        return rows().stream().filter(row -> !row.startsWith(" ")).toList();
    }

    /** The rows of one variable or trace expression, from its value on. */
    public static List<String> valuesOf(String name) {
        String start = "  " + name + " = ";
        return rows().stream().filter(row -> row.startsWith(start)).map(row -> row.substring(start.length())).toList();
    }

    /** Selects "Why?", "Trace Expressions" or "Value", and returns its contents. */
    public static Control tab(String name) {
        CTabFolder tabs = Widgets.find(view(), CTabFolder.class);
        tabs.setSelection(Arrays.stream(tabs.getItems()).filter(tab -> tab.getText().equals(name)).findFirst()
                .orElseThrow());
        return tabs.getSelection().getControl();
    }

    public static void addExpression(String expression) {
        Widgets.enter(Widgets.find(tab("Trace Expressions"), Text.class), expression);
    }
}
