package org.primed.ui.model.internal.form;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.primed.model.Model;
import org.primed.model.Model.Behaviour;
import org.primed.model.Part;
import org.primed.ui.model.internal.run.Problem.Site;
import org.primed.ui.model.internal.widgets.Kit;

/** What most models need: the behaviour, the constants, and what to check. */
public final class OverviewForm {
    private final Form form;
    private final Kit kit;

    private OverviewForm(Form form) {
        this.form = form;
        this.kit = form.kit();
    }

    public static void fill(Form form) {
        var overview = new OverviewForm(form);
        Kit.Columns columns = form.kit().columns(form.kit().body());
        overview.behaviour(columns.left());
        overview.constants(columns.left());
        overview.checks(columns.right());
        overview.description(form.kit().body());
    }

    private void behaviour(Composite parent) {
        Composite section = kit.section(parent, "Behaviour", "");
        Composite kinds = kit.group(section, 3);
        form.radio(kinds, "Formula", Behaviour.FORMULA, Model::behaviour, Model::withBehaviour);
        form.radio(kinds, "Init and Next", Behaviour.INIT_AND_NEXT, Model::behaviour, Model::withBehaviour);
        form.radio(kinds, "None", Behaviour.NONE, Model::behaviour, Model::withBehaviour);
        Composite formula = kit.group(section, 1);
        form.field(formula, Part.SPECIFICATION, 1);
        form.showWhen(formula, model -> model.behaviour() == Behaviour.FORMULA);
        Composite pair = kit.group(section, 2);
        labelled(pair, "Init", Part.INIT);
        labelled(pair, "Next", Part.NEXT);
        form.showWhen(pair, model -> model.behaviour() == Behaviour.INIT_AND_NEXT);
        form.showWhen(kit.hint(section, "A run checks the assumptions only."),
                model -> model.behaviour() == Behaviour.NONE);
        form.showWhen(form.check(section, "Report a deadlock as an error", Model::checksDeadlock,
                Model::withChecksDeadlock), model -> model.behaviour() != Behaviour.NONE);
    }

    private void labelled(Composite grid, String label, Part part) {
        kit.caption(grid, label);
        form.field(kit.group(grid, 1), part, 1);
    }

    private void constants(Composite parent) {
        Composite section = kit.section(parent, "Constants", "");
        form.showWhen(kit.hint(section, "The spec declares no constants."),
                model -> model.settings(Part.CONSTANTS).isEmpty());
        Rows.create(form, section, Part.CONSTANTS, (row, field) -> new ConstantRow(form, row, field));
    }

    private void checks(Composite parent) {
        new FormulaList(form, kit.section(parent, "Invariants", "True in every reachable state."), Part.INVARIANTS);
        new FormulaList(form, kit.section(parent, "Properties", "Temporal formulas, true of every behaviour."),
                Part.PROPERTIES);
    }

    private void description(Composite parent) {
        Composite section = kit.section(parent, "Description", "");
        Text description = form.text(section, "Description", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL, Model::description,
                Model::withDescription);
        Kit.wide().hint(60, 2 * description.getLineHeight()).applyTo(description);
        description.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        Composite line = kit.group(section, 2);
        kit.label(line, "Spec file");
        Text spec = form.text(line, "Spec file", SWT.SINGLE, Model::spec,
                (model, name) -> model.withSpec(name.strip()));
        form.messages(section, new Site.InSpecName());
        form.place(spec, new Site.InSpecName(), _ -> spec.setFocus());
    }
}
