package org.primed.workbench.internal.application;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Starts the IDE. Each {@code -open PATH} among its arguments names a file or folder to show. */
public final class Application implements IApplication {
    private static final Integer EXIT_SYSTEM_ERROR = 153;

    @Override
    public Object start(IApplicationContext context) {
        List<Path> paths = pathsIn(Platform.getApplicationArgs());
        Path workspace = Platform.getLocation().toPath();
        var requests = new OpenRequests(workspace.resolve(".metadata/open-requests"));
        try {
            if (!Platform.getInstanceLocation().lock()) {
                requests.send(paths);
                System.err.println("Primed is already running; see its window.");
                return EXIT_OK;
            }
        } catch (IOException e) {
            System.err.println("Primed cannot write to its workspace, " + workspace + ": " + e.getMessage());
            return EXIT_SYSTEM_ERROR;
        }
        Display display = PlatformUI.createDisplay();
        try {
            int end = PlatformUI.createAndRunWorkbench(display, new Advisor(paths, requests));
            return end == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
            Platform.getInstanceLocation().release();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static List<Path> pathsIn(String[] arguments) {
        var paths = new ArrayList<Path>();
        for (int i = 0; i + 1 < arguments.length; i++) {
            if (arguments[i].equals("-open")) {
                paths.add(Path.of(arguments[i + 1]).toAbsolutePath());
            }
        }
        return paths;
    }
}
