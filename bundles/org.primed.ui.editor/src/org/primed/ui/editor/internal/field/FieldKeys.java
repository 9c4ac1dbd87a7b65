package org.primed.ui.editor.internal.field;

import java.util.Map;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.swt.IFocusService;
import org.jspecify.annotations.Nullable;

/** Gives the editing commands to a field while it has the focus, whatever editor or dialog it is in. */
public final class FieldKeys extends AbstractHandler {
    private static final String FOCUS_ID = "org.primed.ui.editor.field";
    private static final Map<String, Integer> OPERATIONS = Map.of(
            IWorkbenchCommandConstants.EDIT_UNDO, ITextOperationTarget.UNDO,
            IWorkbenchCommandConstants.EDIT_REDO, ITextOperationTarget.REDO,
            IWorkbenchCommandConstants.EDIT_CUT, ITextOperationTarget.CUT,
            IWorkbenchCommandConstants.EDIT_COPY, ITextOperationTarget.COPY,
            IWorkbenchCommandConstants.EDIT_PASTE, ITextOperationTarget.PASTE,
            IWorkbenchCommandConstants.EDIT_SELECT_ALL, ITextOperationTarget.SELECT_ALL,
            IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST, ISourceViewer.CONTENTASSIST_PROPOSALS);

    public static void install(SourceViewer viewer) {
        StyledText control = viewer.getTextWidget();
        control.setData(FOCUS_ID, viewer);
        PlatformUI.getWorkbench().getService(IFocusService.class).addFocusTracker(control, FOCUS_ID);
        control.addTraverseListener(event -> {
            if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = !LinkedModeModel.hasInstalledModel(viewer.getDocument());
            }
        });
        // Dialogs have no key bindings for undo and redo.
        viewer.appendVerifyKeyListener(event -> {
            boolean isUndo = event.keyCode == 'z' && event.stateMask == SWT.MOD1;
            boolean isRedo = event.keyCode == 'z' && event.stateMask == (SWT.MOD1 | SWT.MOD2)
                    || event.keyCode == 'y' && event.stateMask == SWT.MOD1;
            if (isUndo || isRedo) {
                event.doit = false;
                perform(viewer, isUndo ? ITextOperationTarget.UNDO : ITextOperationTarget.REDO);
            }
        });
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getVariable(event, ISources.ACTIVE_FOCUS_CONTROL_NAME) instanceof Control control
                && control.getData(FOCUS_ID) instanceof SourceViewer viewer
                && OPERATIONS.get(event.getCommand().getId()) instanceof Integer operation) {
            perform(viewer, operation);
        }
        return null;
    }

    private static void perform(SourceViewer viewer, int operation) {
        if (viewer.canDoOperation(operation)) {
            viewer.doOperation(operation);
        }
    }
}
