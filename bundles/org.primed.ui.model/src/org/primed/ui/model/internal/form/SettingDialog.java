package org.primed.ui.model.internal.form;

import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.FormDialog;
import org.eclipse.ui.forms.IManagedForm;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.Setting;
import org.primed.model.Setting.Kind;
import org.primed.ui.model.internal.edit.Lists;
import org.primed.ui.model.internal.edit.ModelDocument;
import org.primed.ui.model.internal.run.Problem.Site;
import org.primed.ui.model.internal.widgets.Kit;

/** Edits an override or an operator constant in a scratch copy of the model, so it is validated like any field. */
final class SettingDialog extends FormDialog {
    private final Form owner;
    private final Field field;
    private final ModelDocument scratch;

    private SettingDialog(Form owner, Field field, Setting setting) {
        super(owner.kit().body().getShell());
        this.owner = owner;
        this.field = field;
        scratch = new ModelDocument(with(owner.model(), field, setting));
        setHelpAvailable(false);
    }

    /** The field may be the one after its list's last. Says whether the user accepted. */
    static boolean edit(Form form, Field field, Setting setting) {
        var dialog = new SettingDialog(form, field, setting);
        if (dialog.open() != OK) {
            return false;
        }
        form.document().edit(model -> with(model, field, dialog.setting(dialog.scratch.model())));
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText((field.part() == Part.OVERRIDES ? "Override " : "Constant ") + setting(scratch.model()).name());
    }

    @Override
    protected Point getInitialSize() {
        return new Point(convertWidthInCharsToPixels(76), convertHeightInCharsToPixels(19));
    }

    @Override
    protected void createFormContent(IManagedForm managed) {
        var kit = new Kit(managed.getToolkit(), managed.getForm());
        var form = new Form(kit, scratch, owner.validator().forCopy(scratch, kit.body()));
        Setting initial = setting(scratch.model());
        if (initial.parameters().isEmpty()) {
            Composite kinds = kit.group(kit.body(), 2);
            form.radio(kinds, "Ordinary assignment", Kind.EXPRESSION, model -> setting(model).kind(), this::withKind);
            form.radio(kinds, "Model value", Kind.MODEL_VALUE, model -> setting(model).kind(), this::withKind);
        } else {
            parameters(form, initial.parameters().size());
        }
        Composite value = kit.group(kit.body(), 1);
        var signature = kit.heading(value, 0, SWT.WRAP);
        form.onModel(signature, model -> kit.setText(signature, setting(model).signature() + "  ←"));
        TlaInput input = form.input(value, field, 4);
        form.showWhen(input.control(), model -> setting(model).kind() != Kind.MODEL_VALUE);
        form.showWhen(kit.hint(value, "A model value of this name, equal only to itself."),
                model -> setting(model).kind() == Kind.MODEL_VALUE);
        form.messages(value, new Site.InField(field));
        input.onSubmit(() -> kit.body().getDisplay().asyncExec(this::okPressed));
        input.select(null);
    }

    private void parameters(Form form, int count) {
        Composite line = form.kit().group(form.kit().body(), count + 1);
        form.kit().label(line, count == 1 ? "Parameter" : "Parameters");
        for (int i = 0; i < count; i++) {
            int index = i;
            form.text(line, "Parameter " + (index + 1), SWT.SINGLE, model -> setting(model).parameters().get(index),
                    (model, name) -> change(model, old -> new Setting(old.name(), old.module(),
                            Lists.with(old.parameters(), index, name.strip()), old.kind(), old.value())));
        }
    }

    private Model withKind(Model model, Kind kind) {
        return change(model, old -> old.with(kind, old.value()));
    }

    private Model change(Model model, UnaryOperator<Setting> change) {
        return Lists.withSetting(model, field, change);
    }

    private Setting setting(Model model) {
        return model.settings(field.part()).get(field.index());
    }

    private static Model with(Model model, Field field, Setting setting) {
        return model.withSettings(field.part(), Lists.with(model.settings(field.part()), field.index(), setting));
    }
}
