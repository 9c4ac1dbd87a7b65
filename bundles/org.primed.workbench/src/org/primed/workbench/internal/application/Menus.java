package org.primed.workbench.internal.application;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus and the toolbar, with the platform's actions and the groups that other bundles contribute to. */
final class Menus extends ActionBarAdvisor {
    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(navigateMenu());
        bar.add(menu("&Model", "org.primed.menu.model", "run", "manage", ADDITIONS));
        bar.add(menu("&Proof", "org.primed.menu.proof", ADDITIONS));
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(windowMenu());
        bar.add(menu("&Help", IWorkbenchActionConstants.M_HELP, "start", "pages", ADDITIONS, "about"));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        var tools = new ToolBarManager();
        tools.add(new GroupMarker("open"));
        tools.add(action(ActionFactory.SAVE));
        tools.add(new Separator("run"));
        tools.add(new Separator(ADDITIONS));
        bar.add(new ToolBarContributionItem(tools, "org.primed.toolbar"));
        bar.add(new GroupMarker(ADDITIONS));
    }

    private MenuManager fileMenu() {
        var menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        menu.add(menu("&New", "new", ADDITIONS));
        menu.add(new GroupMarker(IWorkbenchActionConstants.OPEN_EXT));
        group(menu, "close.ext", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(menu, "save.ext", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL,
                ActionFactory.REVERT);
        group(menu, IWorkbenchActionConstants.IMPORT_EXT);
        group(menu, ADDITIONS);
        group(menu, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);
        return menu;
    }

    private MenuManager editMenu() {
        var menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(menu, IWorkbenchActionConstants.EDIT_START, ActionFactory.UNDO, ActionFactory.REDO);
        group(menu, IWorkbenchActionConstants.CUT_EXT, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(menu, "select.ext", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(menu, "find.start", ActionFactory.FIND);
        menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        group(menu, ADDITIONS);
        return menu;
    }

    private MenuManager navigateMenu() {
        var menu = new MenuManager("&Navigate", IWorkbenchActionConstants.M_NAVIGATE);
        group(menu, IWorkbenchActionConstants.OPEN_EXT);
        group(menu, IWorkbenchActionConstants.SHOW_EXT, ActionFactory.NEXT, ActionFactory.PREVIOUS);
        group(menu, ADDITIONS);
        group(menu, IWorkbenchActionConstants.NAV_END, ActionFactory.BACKWARD_HISTORY, ActionFactory.FORWARD_HISTORY);
        return menu;
    }

    private MenuManager windowMenu() {
        var menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        var views = new MenuManager("Show &View", "showView");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        menu.add(views);
        group(menu, "parts", ActionFactory.ACTIVATE_EDITOR, ActionFactory.NEXT_EDITOR, ActionFactory.NEXT_PART,
                ActionFactory.RESET_PERSPECTIVE);
        action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Layout...");
        group(menu, "appearance");
        group(menu, ADDITIONS, ActionFactory.PREFERENCES);
        return menu;
    }

    private MenuManager menu(String label, String id, String... groups) {
        var menu = new MenuManager(label, id);
        for (String name : groups) {
            group(menu, name);
        }
        return menu;
    }

    private void group(MenuManager menu, String name, ActionFactory... actions) {
        menu.add(new Separator(name));
        for (ActionFactory factory : actions) {
            menu.add(action(factory));
        }
    }

    private IAction action(ActionFactory factory) {
        IAction action = getAction(factory.getId());
        if (action == null) {
            action = factory.create(window);
            register(action);
        }
        return action;
    }
}
