package org.primed.workbench.internal.application;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.menus.UIElement;
import org.jspecify.annotations.Nullable;

/** Window > Theme. */
public final class ThemeHandler extends AbstractHandler implements IElementUpdater {
    private static final String THEME = "theme";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String theme = event.getParameter(THEME);
        if (!isActive(theme)) {
            engine().setTheme(theme, true);
            PlatformUI.getWorkbench().getService(ICommandService.class)
                    .refreshElements(event.getCommand().getId(), null);
            // The platform cannot restyle every widget that exists already.
            if (MessageDialog.open(MessageDialog.QUESTION, HandlerUtil.getActiveShell(event), "Theme",
                    "Some parts keep their old colours until Primed restarts.", SWT.NONE, "&Restart", "&Later") == 0) {
                PlatformUI.getWorkbench().restart();
            }
        }
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform's interface declares it so.
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(isActive(parameters.get(THEME)));
    }

    private static boolean isActive(@Nullable Object theme) {
        ITheme active = engine().getActiveTheme();
        return active != null && active.getId().equals(theme);
    }

    private static IThemeEngine engine() {
        return PlatformUI.getWorkbench().getService(IThemeEngine.class);
    }
}
