package org.primed.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Finds the widgets that a user can see, reads them, and works them. */
public final class Widgets {
    private Widgets() {
    }

    /** The visible controls of a type, in the order of their creation. */
    public static <T extends Control> List<T> all(Control root, Class<T> type) {
        var found = new ArrayList<T>();
        if (root.getVisible() && type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root.getVisible() && root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
        }
        return found;
    }

    /** The first such control, once there is one. */
    public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> wanted) {
        Ui.waitUntil("a matching " + type.getSimpleName() + " showed", () -> all(root, type).stream().anyMatch(wanted));
        return all(root, type).stream().filter(wanted).findFirst().orElseThrow();
    }

    public static <T extends Control> T find(Control root, Class<T> type) {
        return find(root, type, control -> true);
    }

    /** Clicks the button, check box or radio button with this label. */
    public static void click(Control root, String label) {
        Button button = find(root, Button.class, candidate -> textOf(candidate).equals(label));
        assertTrue(button.isEnabled(), label + " is disabled.");
        if ((button.getStyle() & SWT.RADIO) != 0) {
            for (Control sibling : button.getParent().getChildren()) {
                if (sibling instanceof Button other && (other.getStyle() & SWT.RADIO) != 0 && other.getSelection()) {
                    other.setSelection(false);
                    send(other, SWT.Selection, new Event());
                }
            }
        }
        button.setSelection(!button.getSelection());
        send(button, SWT.Selection, new Event());
    }

    /** Clicks the toolbar item whose text or tool tip starts like this. */
    public static void clickTool(Control root, String name) {
        ToolItem item = all(root, ToolBar.class).stream().flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(tool -> tool.getText().startsWith(name)
                        || Objects.requireNonNullElse(tool.getToolTipText(), "").startsWith(name))
                .findFirst().orElseThrow(() -> new AssertionError("There is no tool " + name));
        assertTrue(item.isEnabled(), name + " is disabled.");
        item.setSelection(!item.getSelection());
        send(item, SWT.Selection, new Event());
    }

    /** Replaces a field's text and presses Enter. */
    public static void enter(Text field, String text) {
        field.setText(text);
        send(field, SWT.DefaultSelection, new Event());
    }

    public static void choose(Combo combo, int index) {
        combo.select(index);
        send(combo, SWT.Selection, new Event());
    }

    public static void select(Table table, int row) {
        table.setSelection(row);
        send(table, SWT.Selection, eventOn(table.getItem(row)));
    }

    public static void doubleClick(Table table, int row) {
        select(table, row);
        send(table, SWT.DefaultSelection, eventOn(table.getItem(row)));
    }

    public static void select(TreeItem item) {
        item.getParent().setSelection(item);
        send(item.getParent(), SWT.Selection, eventOn(item));
    }

    public static void doubleClick(TreeItem item) {
        select(item);
        send(item.getParent(), SWT.DefaultSelection, eventOn(item));
    }

    /** Sends a key, such as {@code SWT.ARROW_RIGHT} or {@code '+'}, to a control's own listeners. */
    public static void press(Control control, int key) {
        var event = new Event();
        event.keyCode = key;
        event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
        send(control, SWT.KeyDown, event);
    }

    /** Each row's cells, joined by " | ". */
    public static List<String> rows(Table table) {
        return Arrays.stream(table.getItems()).map(item -> cells(table.getColumnCount(), item::getText)).toList();
    }

    /** The rows that show, indented by two spaces a level. */
    public static List<String> rows(Tree tree) {
        var rows = new ArrayList<String>();
        addRows(tree.getItems(), "", rows);
        return rows;
    }

    /** All the text that labels, links, buttons and fields show, one on each line. */
    public static String text(Control root) {
        return all(root, Control.class).stream().map(Widgets::textOf).filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    public static void send(Widget widget, int type, Event event) {
        widget.notifyListeners(type, event);
        Ui.settle();
    }

    private static String textOf(Control control) {
        return switch (control) {
            case Button button -> LegacyActionTools.removeMnemonics(button.getText());
            case Label label -> LegacyActionTools.removeMnemonics(label.getText());
            case CLabel label -> Objects.requireNonNullElse(label.getText(), "");
            case Link link -> link.getText();
            case Text text -> text.getText();
            case StyledText text -> text.getText();
            default -> "";
        };
    }

    private static void addRows(TreeItem[] items, String indent, List<String> rows) {
        for (TreeItem item : items) {
            rows.add(indent + cells(item.getParent().getColumnCount(), item::getText));
            if (item.getExpanded()) {
                addRows(item.getItems(), indent + "  ", rows);
            }
        }
    }

    private static String cells(int columns, IntFunction<String> cell) {
        return IntStream.range(0, Math.max(1, columns)).mapToObj(cell).collect(Collectors.joining(" | "));
    }

    private static Event eventOn(Widget item) {
        var event = new Event();
        event.item = item;
        return event;
    }
}
