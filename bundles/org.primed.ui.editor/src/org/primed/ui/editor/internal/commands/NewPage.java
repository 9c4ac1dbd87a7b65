package org.primed.ui.editor.internal.commands;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.primed.assist.RefusedException;
import org.primed.assist.Skeleton;
import org.primed.syntax.FileException;

/** The one page of the New Spec and New Module wizards. */
final class NewPage extends WizardPage {
    private Skeleton skeleton;
    private String name = "";
    private String folder;

    NewPage(boolean isSpec, Path folder) {
        super("new", isSpec ? "New Spec" : "New Module", null);
        setDescription(isSpec ? "A small spec with a .cfg, ready to run and to change." : "An empty module.");
        skeleton = isSpec ? Skeleton.SPEC : Skeleton.MODULE;
        this.folder = folder.toString();
    }

    @Override
    public void createControl(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        field(page, "&Name:", name, 2, text -> name = text);
        Text folderField = field(page, "F&older:", folder, 1, text -> folder = text);
        var browse = new Button(page, SWT.PUSH);
        browse.setText("&Browse...");
        browse.addListener(SWT.Selection, _ -> {
            var dialog = new DirectoryDialog(getShell());
            dialog.setFilterPath(folder);
            Optional.ofNullable(dialog.open()).ifPresent(folderField::setText);
        });
        if (skeleton != Skeleton.MODULE) {
            new Label(page, SWT.NONE);
            var algorithm = new Button(page, SWT.CHECK);
            algorithm.setText("Start from a &PlusCal algorithm");
            algorithm.addListener(SWT.Selection,
                    _ -> skeleton = algorithm.getSelection() ? Skeleton.PLUSCAL : Skeleton.SPEC);
        }
        setPageComplete(false);
        setControl(page);
    }

    /** The new module's file; empty, with the reason on the page, if it could not be made. */
    Optional<Path> create() {
        try {
            return Optional.of(skeleton.create(Path.of(folder), name));
        } catch (RefusedException | FileException failure) {
            setErrorMessage(failure.getMessage());
            return Optional.empty();
        }
    }

    private Text field(Composite page, String label, String value, int span, Consumer<String> setter) {
        new Label(page, SWT.NONE).setText(label);
        var field = new Text(page, SWT.SINGLE | SWT.BORDER);
        field.setText(value);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).span(span, 1)
                .hint(1, SWT.DEFAULT).applyTo(field);
        field.addModifyListener(_ -> {
            setter.accept(field.getText().strip());
            Optional<String> problem = problem();
            setErrorMessage(name.isEmpty() ? null : problem.orElse(null));
            setPageComplete(problem.isEmpty());
        });
        return field;
    }

    private Optional<String> problem() {
        try {
            skeleton.check(Path.of(folder), name);
            return Path.of(folder).isAbsolute() ? Optional.empty() : Optional.of("Give the folder's whole path.");
        } catch (RefusedException | InvalidPathException refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }
}
