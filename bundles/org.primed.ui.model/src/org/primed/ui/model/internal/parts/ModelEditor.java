package org.primed.ui.model.internal.parts;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.syntax.Range;
import org.primed.ui.model.internal.edit.FieldPlaces;
import org.primed.ui.model.internal.edit.ModelStore;
import org.primed.ui.model.internal.run.Problem;
import org.primed.ui.model.internal.run.Target;
import org.primed.ui.model.internal.service.Workspace;

/** The editor of a {@code .tlamodel}: the workbench's side of it. {@link EditorSession} does the work. */
public final class ModelEditor extends FormEditor {
    private static final String ID = "org.primed.ui.model.editor";

    private @Nullable EditorSession session;

    /** Opens and activates a model's editor. */
    public static @Nullable ModelEditor open(IWorkbenchPage page, Path file) {
        if (find(page, file) instanceof ModelEditor editor) {
            if (page.getActiveEditor() != editor) {
                page.activate(editor);
            }
            return editor;
        }
        try {
            return page.openEditor(Workspace.inputFor(file), ID, true,
                    IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT) instanceof ModelEditor editor ? editor : null;
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return null;
        }
    }

    public static @Nullable ModelEditor find(IWorkbenchPage page, Path file) {
        for (IEditorReference reference : page.getEditorReferences()) {
            if (reference.getEditor(false) instanceof ModelEditor editor
                    && file.equals(Workspace.pathOf(editor.getEditorInput()))) {
                return editor;
            }
        }
        return null;
    }

    /** Shows a range if it lies in a field of the target, and says whether it did. */
    static boolean revealField(IWorkbenchPage page, Target target, Range range) {
        if (!target.isModel() || range.source().path() != null || range.source().name().endsWith(".tla")
                || !(open(page, target.file()) instanceof ModelEditor editor)) {
            return false;
        }
        Optional<Field> field = FieldPlaces.of(range, editor.model());
        return field.isPresent() && editor.session().reveal(new Problem.Site.InField(field.get()), range);
    }

    public void reveal(Problem problem) {
        session().reveal(problem);
    }

    Model model() {
        return session().model();
    }

    /** False while a field holds what the model cannot; it then gets the focus. */
    boolean saysWhatItShows() {
        return session().saysWhatItShows();
    }

    void showRun() {
        session().showRun();
    }

    /** Makes a change that comes from outside the form, and saves it unless the user has unsaved ones. */
    void editQuietly(UnaryOperator<Model> change) {
        session().editQuietly(change);
    }

    void follow(Path file) {
        setInputWithNotify(Workspace.inputFor(file));
        setPartName(getEditorInput().getName());
    }

    CTabFolder tabs() {
        return (CTabFolder) getContainer();
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (Workspace.pathOf(input) == null) {
            throw new PartInitException(input.getName() + " is not a file on this computer.");
        }
        super.init(site, input);
        setPartName(input.getName());
    }

    @Override
    public boolean isDirty() {
        return session != null && session.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!session().save());
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("A model is cloned instead.");
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        var frame = new Composite(super.createPageContainer(parent), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        if (Workspace.pathOf(getEditorInput()) instanceof Path file) {
            session = new EditorSession(this, new ModelStore(file), frame);
        }
        Composite pages = getToolkit().createComposite(frame);
        pages.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        return pages;
    }

    @Override
    protected void addPages() {
        tabs().setTabPosition(SWT.TOP);
        tabs().setTabHeight(tabs().getTabHeight() + 6);
        try {
            for (ModelPage page : session().pages()) {
                addPage(page);
            }
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
        session().begin();
    }

    private EditorSession session() {
        if (session == null) {
            throw new IllegalStateException("The editor has no widgets yet.");
        }
        return session;
    }
}
