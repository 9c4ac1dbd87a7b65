package org.primed.workbench.internal.help;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;

/** The manual in a window of its own: a list of the pages beside the page. */
final class HelpWindow {
    private final List<Page> pages = Page.all();
    private final Shell shell;
    private final Table contents;
    private final PageView view;

    private HelpWindow(Shell parent) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText("Primed Manual");
        shell.setImages(Window.getDefaultImages());
        shell.setData(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 0).applyTo(shell);
        contents = new Table(shell, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().hint(220, SWT.DEFAULT).applyTo(contents);
        pages.forEach(page -> new TableItem(contents, SWT.NONE).setText(page.title()));
        view = new PageView(shell, this::follow);
        contents.addListener(SWT.Selection, event -> go(pages.get(contents.indexOf((TableItem) event.item)).file()));
        Rectangle screen = parent.getMonitor().getClientArea();
        int width = Math.min(1080, screen.width - 80);
        int height = Math.min(900, screen.height - 80);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        shell.layout();
    }

    /** Opens above the active dialog, if there is one, since a modal dialog would block any other window. */
    static void show(String link) {
        Shell active = Display.getCurrent().getActiveShell();
        Shell parent = active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
        HelpWindow window = windowOf(parent);
        // In this order, because a list that gets the focus with nothing selected selects its first row.
        window.go(link);
        window.shell.open();
    }

    private static HelpWindow windowOf(Shell parent) {
        if (parent.getData() instanceof HelpWindow itself) {
            return itself;
        }
        for (Shell child : parent.getShells()) {
            if (child.getData() instanceof HelpWindow existing) {
                return existing;
            }
        }
        return new HelpWindow(parent);
    }

    private void follow(String link) {
        if (link.startsWith("https://") || link.startsWith("http://")) {
            Program.launch(link);
        } else {
            // Later, because showing a page disposes of the text that was clicked.
            shell.getDisplay().asyncExec(() -> go(link));
        }
    }

    private void go(String link) {
        String[] parts = link.split("#", 2);
        int index = pages.stream().map(Page::file).toList().indexOf(parts[0]);
        if (index < 0) {
            index = Math.max(0, contents.getSelectionIndex());
        }
        if (index < pages.size()) {
            contents.setSelection(index);
            view.show(pages.get(index), parts.length > 1 ? parts[1] : "");
        }
    }
}
