package org.primed.ui.model.internal.form;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.primed.language.Specification;
import org.primed.model.Field;
import org.primed.model.Formula;
import org.primed.model.Part;
import org.primed.ui.model.internal.edit.Lists;
import org.primed.ui.model.internal.edit.Suggestions;
import org.primed.ui.model.internal.run.Problem.Site;
import org.primed.ui.model.internal.widgets.Kit;

/** The invariants or the properties, each edited in place and ticked on or off. */
final class FormulaList {
    private final Form form;
    private final Part part;
    private final Control add;

    FormulaList(Form form, Composite parent, Part part) {
        this.form = form;
        this.part = part;
        Kit kit = form.kit();
        Rows.create(form, parent, part, this::fillRow);
        Composite links = kit.links(parent);
        add = kit.link(links, "Add " + part.label(), () -> add(""));
        var menu = new Menu(links);
        Control pick = Kit.named(kit.link(links, "Add from the spec…", () -> offer(menu)),
                "Add " + part.label() + " from the spec");
        pick.setMenu(menu);
        menu.addListener(SWT.Show, _ -> fill(menu));
        form.onProblems(pick, () -> kit.show(pick, !suggestions().isEmpty()));
    }

    private void fillRow(Composite row, Field field) {
        Composite line = form.kit().group(row, 3);
        Button checked = form.check(line, "", model -> model.formulas(part).get(field.index()).enabled(),
                (model, on) -> Lists.withFormula(model, field, old -> new Formula(old.text(), on)));
        Kit.named(checked, "Check " + field.label()).setToolTipText("Whether a run checks this " + part.label());
        form.input(line, field, 1);
        Rows.removeButton(form, line, field, () -> add.setFocus());
    }

    private void add(String text) {
        form.document().edit(model ->
                model.withFormulas(part, Lists.plus(model.formulas(part), Formula.enabled(text))));
        var site = new Site.InField(new Field(part, form.model().formulas(part).size() - 1));
        // After the layout, so that the form can scroll to it.
        add.getDisplay().asyncExec(() -> form.reveal(site, null));
    }

    private void offer(Menu menu) {
        menu.setLocation(add.toDisplay(add.getSize()));
        menu.setVisible(true);
    }

    private void fill(Menu menu) {
        List.of(menu.getItems()).forEach(MenuItem::dispose);
        for (String name : suggestions()) {
            var item = new MenuItem(menu, SWT.PUSH);
            item.setText(name);
            item.addListener(SWT.Selection, _ -> add(name));
        }
    }

    private List<String> suggestions() {
        return form.validator().spec() instanceof Specification spec ? Suggestions.formulas(part, form.model(), spec)
                : List.of();
    }
}
