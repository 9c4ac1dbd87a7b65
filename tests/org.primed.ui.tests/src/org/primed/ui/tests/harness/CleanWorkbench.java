package org.primed.ui.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewReference;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test a 1280x800 window with nothing open, and fails the test if a warning or error is logged. */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, bundle) -> {
        if (status.matches(IStatus.WARNING | IStatus.ERROR)) {
            logged.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        logged.clear();
        Platform.addLogListener(listener);
        sizeWindow();
        Ui.shell().forceActive();
        Ui.page().closeAllEditors(false);
        Ui.settle();
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException, IOException {
        try {
            if (context.getExecutionException().isPresent()) {
                Screenshots.take("failed-" + context.getRequiredTestMethod().getName());
            }
            closeEverything();
        } finally {
            Platform.removeLogListener(listener);
        }
        if (!logged.isEmpty()) {
            throw new AssertionError("The log is not empty: " + logged, logged.getFirst().getException());
        }
    }

    /** SWT leaves room for a frame, which a display without a window manager does not draw. */
    private static void sizeWindow() {
        Shell shell = Ui.shell();
        Rectangle frame = shell.computeTrim(0, 0, 0, 0);
        int menuBar = shell.toDisplay(0, 0).y - shell.getLocation().y;
        shell.setBounds(0, 0, 1280 + frame.width, 800 + frame.height - menuBar);
    }

    private static void closeEverything() throws CoreException, IOException {
        for (Shell dialog : Ui.shell().getShells()) {
            if (!dialog.isDisposed() && dialog.isVisible()) {
                dialog.close();
            }
        }
        if (Ui.page().isPageZoomed()) {
            Ui.page().toggleZoom(Ui.page().getActivePartReference());
        }
        Ui.page().closeAllEditors(false);
        for (IViewReference view : Ui.page().getViewReferences()) {
            if (view.getId().startsWith("org.primed.ui.") && !view.getId().endsWith(".console")) {
                Ui.page().hideView(view);
            }
        }
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            for (IResource member : project.members()) {
                if (member.isLinked()) {
                    member.delete(IResource.FORCE, null);
                }
            }
        }
        Ui.settle();
        deleteCopiesOfExamples();
    }

    private static void deleteCopiesOfExamples() throws IOException {
        Path examples = Platform.getLocation().toPath().resolve("Examples");
        if (Files.exists(examples)) {
            try (Stream<Path> files = Files.walk(examples)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
