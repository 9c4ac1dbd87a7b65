package org.primed.ui.explore.internal.widgets;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PlatformUI;

/** Makes actions from lambdas, and the toolbars and menus that hold them. */
public final class Actions {
    private Actions() {
    }

    public static IAction push(String label, Runnable body) {
        return new Action(label) {
            @Override
            public void run() {
                body.run();
            }
        };
    }

    public static IAction toggle(String label, boolean checked, Consumer<Boolean> body) {
        var action = new Action(label, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                body.accept(isChecked());
            }
        };
        action.setChecked(checked);
        return action;
    }

    /** A tool that opens a menu below itself. */
    public static IAction menu(String label, Consumer<IMenuManager> fill) {
        var manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(fill::accept);
        return new Action(label) {
            @Override
            public void runWithEvent(Event event) {
                if (event.widget instanceof ToolItem tool) {
                    Menu menu = manager.createContextMenu(tool.getParent());
                    Rectangle area = tool.getBounds();
                    menu.setLocation(tool.getParent().toDisplay(area.x, area.y + area.height));
                    menu.setVisible(true);
                }
            }
        };
    }

    /** {@code icon} names a picture in this bundle's icons folder. */
    public static IAction tool(String icon, IAction action) {
        action.setImageDescriptor(
                ResourceLocator.imageDescriptorFromBundle(Actions.class, "icons/" + icon + ".svg").orElseThrow());
        action.setToolTipText(LegacyActionTools.removeMnemonics(action.getText()));
        return action;
    }

    /** The tools, then a help button. F1 anywhere in the view opens the same section of the manual. */
    public static ToolBar toolbar(Composite parent, Composite view, String section, IAction... tools) {
        Runnable help = () -> PlatformUI.getWorkbench().getHelpSystem().displayHelpResource("traces.md#" + section);
        view.addHelpListener(event -> help.run());
        var manager = new ToolBarManager(SWT.FLAT);
        for (IAction tool : tools) {
            manager.add(tool);
        }
        manager.add(tool("help", push("Help", help)));
        parent.addDisposeListener(event -> manager.dispose());
        return manager.createControl(parent);
    }

    public static void contextMenu(Control control, Consumer<IMenuManager> fill) {
        var manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(fill::accept);
        control.setMenu(manager.createContextMenu(control));
    }
}
