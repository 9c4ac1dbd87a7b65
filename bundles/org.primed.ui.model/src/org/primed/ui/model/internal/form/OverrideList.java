package org.primed.ui.model.internal.form;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.primed.language.Specification;
import org.primed.model.Field;
import org.primed.model.Part;
import org.primed.model.Setting;
import org.primed.ui.model.internal.edit.Lists;
import org.primed.ui.model.internal.report.Notice;
import org.primed.ui.model.internal.run.Problem.Site;
import org.primed.ui.model.internal.widgets.Icon;
import org.primed.ui.model.internal.widgets.Kit;
import org.primed.ui.model.internal.widgets.MessageLine;
import org.primed.ui.model.internal.widgets.RowTable;

/** The model's definition overrides. */
final class OverrideList {
    private final Form form;
    private final RowTable<Field> table;
    private final MessageLine messages;
    private final Button add;
    private final Button edit;
    private final Button remove;

    OverrideList(Form form, Composite parent) {
        this.form = form;
        Kit kit = form.kit();
        table = new RowTable<Field>(kit, parent, "Overrides", 8)
                .column("Definition", SWT.LEFT, 2, field -> setting(field).signature()
                        + (setting(field).module().isEmpty() ? "" : " in " + setting(field).module()))
                .column("Replaced by", SWT.LEFT, 3, field -> setting(field).kind() == Setting.Kind.MODEL_VALUE
                        ? "a model value" : setting(field).value())
                .decorated((field, item) -> item.setImage(notices(field).isEmpty() ? null
                        : (notices(field).getFirst().isError() ? Icon.ERROR : Icon.WARNING).image()))
                .onOpen(_ -> edit());
        messages = new MessageLine(kit, parent);
        Composite buttons = kit.group(parent, 3);
        add = kit.button(buttons, "Add…", SWT.PUSH, _ -> add());
        edit = kit.button(buttons, "Edit…", SWT.PUSH, _ -> edit());
        remove = kit.button(buttons, "Remove", SWT.PUSH, _ -> remove());
        table.table().addListener(SWT.Selection, _ -> enableButtons());
        table.table().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        form.onModel(parent, _ -> show());
        form.onProblems(parent, this::show);
    }

    private void show() {
        List<Field> fields = IntStream.range(0, Lists.size(form.model(), Part.OVERRIDES))
                .mapToObj(index -> new Field(Part.OVERRIDES, index)).toList();
        for (Field field : fields.subList(Math.min(table.rows().size(), fields.size()), fields.size())) {
            form.place(table.table(), new Site.InField(field), _ -> select(field.index()));
        }
        table.setRows(fields);
        messages.show(fields.stream().flatMap(field -> notices(field).stream().map(notice ->
                new Notice(notice.isError(), setting(field).name() + ": " + notice.message(), null))).toList());
        enableButtons();
    }

    private void select(int index) {
        table.table().setSelection(index);
        table.table().setFocus();
        enableButtons();
    }

    private void enableButtons() {
        add.setEnabled(form.validator().spec() != null);
        edit.setEnabled(table.table().getSelectionIndex() >= 0);
        remove.setEnabled(edit.getEnabled());
    }

    private void add() {
        if (form.validator().spec() instanceof Specification spec) {
            OverrideChooser.choose(add.getShell(), spec, form.model()).ifPresent(blank -> {
                if (SettingDialog.edit(form, new Field(Part.OVERRIDES, table.rows().size()), blank)) {
                    select(table.rows().size() - 1);
                }
            });
        }
    }

    private void edit() {
        Field field = table.rows().get(table.table().getSelectionIndex());
        SettingDialog.edit(form, field, setting(field));
    }

    private void remove() {
        int index = table.table().getSelectionIndex();
        if (index >= 0) {
            form.document().edit(model -> Lists.without(model, table.rows().get(index)));
            add.setFocus();
        }
    }

    private List<Notice> notices(Field field) {
        return form.validator().at(new Site.InField(field));
    }

    private Setting setting(Field field) {
        return form.model().settings(Part.OVERRIDES).get(field.index());
    }
}
