package org.primed.ui.model.internal.commands;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.primed.model.ModelFile;
import org.primed.ui.model.internal.parts.ResultsView;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.run.Targets;
import org.primed.ui.model.internal.service.Workspace;
import org.primed.ui.model.internal.widgets.Chooser;
import org.primed.ui.model.internal.widgets.Icon;

/** One use of a command: where it was given, and on which file. */
record Invocation(ExecutionEvent event, IWorkbenchPage page, String title) {
    private static final String PATH_PARAMETER = "path";

    Shell shell() {
        return page.getWorkbenchWindow().getShell();
    }

    /** The path that the command was given as its parameter. */
    @Nullable Path parameter() {
        return event.getParameter(PATH_PARAMETER) instanceof String path ? Path.of(path).toAbsolutePath() : null;
    }

    /** The file or folder selected in the active view, or else the active editor's file. */
    @Nullable Path subject() {
        if (!(page.getActivePart() instanceof IEditorPart) && Workspace.pathOf(Adapters.adapt(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class))
                instanceof Path selected) {
            return selected;
        }
        return page.getActiveEditor() == null ? null : Workspace.pathOf(page.getActiveEditor().getEditorInput());
    }

    /** The target whose results have the focus. */
    @Nullable Target shownTarget() {
        return page.getActivePart() instanceof ResultsView view ? view.target() : null;
    }

    /** The subject if it has this extension, and otherwise the user's choice among the files beside it that do. */
    Optional<Path> file(String extension, String noun) throws IOException {
        Path subject = subject();
        if (subject != null && subject.toString().endsWith(extension) && !Files.isDirectory(subject)) {
            return Optional.of(subject);
        }
        List<Path> files = subject == null ? List.of()
                : Targets.in(Files.isDirectory(subject) ? subject : subject.resolveSibling(""), extension);
        if (files.isEmpty()) {
            throw new Refusal("Open a " + noun + " first, or select one in the Specs view.");
        }
        Icon icon = switch (extension) {
            case Targets.SPEC -> Icon.SPEC;
            case Targets.CONFIG -> Icon.CONFIG;
            default -> Icon.MODEL;
        };
        return new Chooser<>(shell(), title, "Which " + noun + "?", files,
                file -> new Chooser.Entry(String.valueOf(file.getFileName()), "", icon)).choose();
    }

    Optional<Path> model() throws IOException {
        return file(ModelFile.EXTENSION, "model");
    }

    /** Asks only where there are several. */
    Optional<Target> among(List<Target> targets, String question) {
        return targets.size() == 1 ? Optional.of(targets.getFirst())
                : new Chooser<>(shell(), title, question, targets, target -> new Chooser.Entry(
                        String.valueOf(target.file().getFileName()),
                        target.spec() instanceof Path spec ? "with " + spec.getFileName() : "model",
                        target.isModel() ? Icon.MODEL : Icon.CONFIG)).choose();
    }

    /** Does work that reads files off the UI thread, and waits for it. */
    <T> T compute(Callable<T> work) throws IOException {
        var task = new FutureTask<>(work);
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(_ -> task.run());
        } catch (InvocationTargetException | InterruptedException e) {
            throw new Refusal(title + " was interrupted.");
        }
        if (task.state() == Future.State.SUCCESS) {
            return task.resultNow();
        } else if (task.exceptionNow() instanceof IOException failure) {
            throw failure;
        }
        throw new IllegalStateException(task.exceptionNow());
    }
}
