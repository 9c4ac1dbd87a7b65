package org.primed.ui.model.internal.service;

import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.ISourceProviderService;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.primed.ui.model.internal.history.RunHistory;

/** Holds the workbench's {@link Runs}, and tells commands whether a check is running. */
public final class RunsProvider extends AbstractSourceProvider implements IWorkbenchListener {
    private static final String RUNNING = "org.primed.ui.model.running";

    private @Nullable Runs runs;
    private boolean running;

    public static Runs runs() {
        var providers = PlatformUI.getWorkbench().getService(ISourceProviderService.class);
        return ((RunsProvider) providers.getSourceProvider(RUNNING)).provide();
    }

    @Override
    public Map<String, Boolean> getCurrentState() {
        return Map.of(RUNNING, running);
    }

    @Override
    public String[] getProvidedSourceNames() {
        return new String[] {RUNNING};
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return forced || !running || MessageDialog.open(MessageDialog.CONFIRM, workbench.getDisplay().getActiveShell(),
                "Exit", "A check is still running. Stop it and exit?", SWT.NONE, "&Stop and Exit", "Cancel") == 0;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        dispose();
    }

    @Override
    public void dispose() {
        if (runs != null) {
            runs.dispose();
            runs = null;
        }
    }

    private Runs provide() {
        if (runs == null) {
            var state = Platform.getStateLocation(FrameworkUtil.getBundle(getClass())).toPath();
            var made = new Runs(PlatformUI.getWorkbench().getDisplay(), new RunHistory(state.resolve("runs")));
            made.addListener(_ -> {
                if (running == made.runningTargets().isEmpty()) {
                    running = !running;
                    fireSourceChanged(ISources.WORKBENCH, RUNNING, running);
                }
            });
            PlatformUI.getWorkbench().addWorkbenchListener(this);
            runs = made;
        }
        return runs;
    }
}
