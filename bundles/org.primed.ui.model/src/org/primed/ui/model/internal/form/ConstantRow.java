package org.primed.ui.model.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.primed.language.Specification;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.Setting;
import org.primed.model.Setting.Kind;
import org.primed.ui.model.internal.edit.Lists;
import org.primed.ui.model.internal.edit.ModelValueSets;
import org.primed.ui.model.internal.widgets.Kit;

/** One constant: its name, its value and the kind of that value. */
final class ConstantRow {
    private static final int WIDEST_NAME = 150;
    private static final List<Kind> KINDS = List.of(Kind.EXPRESSION, Kind.MODEL_VALUE, Kind.MODEL_VALUES);
    private static final String UNTYPED = "Untyped";

    private final Form form;
    private final Kit kit;
    private final Field field;
    private final Label name;
    private final TlaInput value;
    private final Label itself;
    private final Combo kind;
    private final Control parameters;
    private final Composite setOptions;
    private final Button symmetric;
    private final Combo type;

    ConstantRow(Form form, Composite row, Field field) {
        this.form = form;
        this.kit = form.kit();
        this.field = field;
        Composite line = kit.group(row, 2);
        name = kit.label(line, "");
        name.setFont(JFaceResources.getTextFont());
        GridDataFactory.swtDefaults().applyTo(name);
        Composite cells = kit.group(line, 3);
        value = form.input(cells, field, 1);
        itself = kit.hint(cells, "equal only to itself");
        Kit.wide().align(SWT.FILL, SWT.CENTER).applyTo(itself);
        kind = kit.choice(cells, "Kind of " + field.label(), index -> become(KINDS.get(index)), "Expression",
                "Model value", "Model value set");
        parameters = kit.link(cells, "Parameters…", () -> SettingDialog.edit(form, field, setting()));
        Control remove = Rows.removeButton(form, cells, field, () -> { });
        setOptions = kit.group(line, 2);
        Kit.wide().span(2, 1).applyTo(setOptions);
        symmetric = Kit.named(kit.button(setOptions, "Symmetry set", SWT.CHECK, on ->
                change(old -> old.with(on ? Kind.SYMMETRIC_MODEL_VALUES : Kind.MODEL_VALUES, old.value()))),
                "Symmetry of " + field.label());
        Kit.wide().align(SWT.FILL, SWT.CENTER).applyTo(symmetric);
        type = kit.choice(setOptions, "Type of " + field.label(), this::retype);
        form.onModel(row, this::show);
        form.onProblems(row, () -> kit.show(remove, isUndeclared()));
    }

    private void show(Model model) {
        Setting setting = setting();
        kit.setText(name, setting.signature());
        name.setToolTipText(setting.signature());
        alignNames(model);
        kit.show(value.control(), setting.kind() != Kind.MODEL_VALUE);
        kit.show(itself, setting.kind() == Kind.MODEL_VALUE);
        kit.show(kind, setting.parameters().isEmpty());
        kit.show(parameters, !setting.parameters().isEmpty());
        kit.show(setOptions, setting.kind().isSet());
        kind.select(KINDS.indexOf(setting.kind().isSet() ? Kind.MODEL_VALUES : setting.kind()));
        symmetric.setSelection(setting.kind() == Kind.SYMMETRIC_MODEL_VALUES);
        String[] labels = types().stream().map(letter -> letter.isEmpty() ? UNTYPED : "Type " + letter)
                .toArray(String[]::new);
        if (setting.kind().isSet()) {
            Kit.setItems(type, labels);
        }
        type.select(types().indexOf(ModelValueSets.typeOf(setting.value())));
    }

    private void alignNames(Model model) {
        var gc = new GC(name);
        int width = model.settings(Part.CONSTANTS).stream().mapToInt(other -> gc.textExtent(other.signature()).x).max()
                .orElse(0);
        gc.dispose();
        ((GridData) name.getLayoutData()).widthHint = Math.min(WIDEST_NAME, width + 2);
        ((GridData) setOptions.getLayoutData()).horizontalIndent = Math.min(WIDEST_NAME, width + 2) + 8;
    }

    /** No type, the capital letters, and any other that the values have already. */
    private List<String> types() {
        var types = new ArrayList<>(List.of(""));
        IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString).forEach(types::add);
        if (!types.contains(ModelValueSets.typeOf(setting().value()))) {
            types.add(1, ModelValueSets.typeOf(setting().value()));
        }
        return types;
    }

    private void retype(int index) {
        String letter = types().get(index);
        change(old -> old.with(old.kind(), ModelValueSets.withType(old.value(), letter)));
    }

    private void become(Kind chosen) {
        Setting old = setting();
        if (chosen.isSet() && old.kind().isSet()) {
            return;
        }
        var taken = new ArrayList<String>(ModelValueSets.names(form.model().text(Part.MODEL_VALUES)));
        form.model().settings(Part.CONSTANTS).forEach(other -> taken.addAll(ModelValueSets.names(other.value())));
        change(_ -> old.with(chosen, chosen.isSet() && !ModelValueSets.isSetOfNames(old.value())
                ? ModelValueSets.proposal(old.name(), taken) : old.value()));
    }

    private boolean isUndeclared() {
        return form.validator().spec() instanceof Specification spec && !spec.hasErrors()
                && spec.root().constants().stream().noneMatch(constant -> constant.name().equals(setting().name()));
    }

    private void change(UnaryOperator<Setting> change) {
        form.document().edit(model -> Lists.withSetting(model, field, change));
    }

    private Setting setting() {
        return form.model().settings(Part.CONSTANTS).get(field.index());
    }
}
