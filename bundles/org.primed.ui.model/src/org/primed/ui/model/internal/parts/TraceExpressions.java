package org.primed.ui.model.internal.parts;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.ModelFile;
import org.primed.model.Part;
import org.primed.ui.model.internal.history.RunHistory;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.service.Workspace;

/** Keeps a target's trace expressions: in its model, or for a configuration, in the workspace. */
record TraceExpressions(IWorkbenchPage page, Target target) {
    List<String> read() {
        if (!target.isModel()) {
            String[] kept = settings().getArray(key());
            return kept == null ? List.of() : List.of(kept);
        }
        try {
            Model model = ModelEditor.find(page, target.file()) instanceof ModelEditor editor ? editor.model()
                    : ModelFile.read(target.file());
            return model.formulas(Part.TRACE_EXPRESSIONS).stream().filter(Formula::enabled).map(Formula::text).toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    void write(List<String> expressions) {
        if (!target.isModel()) {
            settings().put(key(), expressions.toArray(String[]::new));
        } else if (ModelEditor.find(page, target.file()) instanceof ModelEditor editor) {
            editor.editQuietly(model -> with(model, expressions));
        } else {
            try {
                ModelFile.write(target.file(), with(ModelFile.read(target.file()), expressions));
                Workspace.refresh(target.file().resolveSibling(""));
            } catch (IOException failure) {
                MessageDialog.openError(page.getWorkbenchWindow().getShell(), "Trace Expressions",
                        failure.getMessage());
            }
        }
    }

    /** Those that an import brought along unticked stay. */
    private static Model with(Model model, List<String> expressions) {
        return model.withFormulas(Part.TRACE_EXPRESSIONS, Stream.concat(expressions.stream().map(Formula::enabled),
                model.formulas(Part.TRACE_EXPRESSIONS).stream().filter(formula -> !formula.enabled())).toList());
    }

    private String key() {
        return "traceExpressions." + RunHistory.key(target);
    }

    private static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(TraceExpressions.class))
                .getDialogSettings();
    }
}
