package org.primed.ui.model.internal.form;

import org.eclipse.swt.widgets.Composite;
import org.primed.model.Part;
import org.primed.ui.model.internal.widgets.Kit;

/** What a model adds to its spec, or changes in it. */
public final class SpecOptionsForm {
    private SpecOptionsForm() {
    }

    public static void fill(Form form) {
        Kit kit = form.kit();
        Kit.Columns columns = kit.columns(kit.body());
        Composite additions = kit.section(columns.left(), "Additional definitions",
                "Definitions and ASSUME statements for this model's own use.");
        form.field(additions, Part.DEFINITIONS, 3);
        Composite names = kit.group(additions, 2);
        field(form, names, "Model values", Part.MODEL_VALUES, "Names between commas, such as  nobody, timeout");
        field(form, names, "Extends", Part.EXTRA_MODULES, "Modules that the model uses beside the spec");
        new OverrideList(form, kit.section(columns.left(), "Definition overrides",
                "Replace a definition that cannot be evaluated, or only slowly."));

        Composite limits = kit.group(kit.section(columns.right(), "Constraints",
                "The search does not go beyond a state or a step that fails them."), 2);
        field(form, limits, "State", Part.CONSTRAINT, "A state predicate, such as  Len(queue) < 3");
        field(form, limits, "Action", Part.ACTION_CONSTRAINT, "A predicate on a step, with primes");
        Composite states = kit.group(kit.section(columns.right(), "View, symmetry and alias",
                "States with the same view, or that a symmetry maps to each other, count as one. "
                        + "Traces show the alias, a record, in place of the variables."), 2);
        field(form, states, "View", Part.VIEW, "A state function, such as a tuple of the variables that matter");
        field(form, states, "Symmetry", Part.SYMMETRY, "A set of permutations, beside those of the symmetry sets");
        field(form, states, "Alias", Part.ALIAS, "A record");
        form.field(kit.section(columns.right(), "Postcondition", "Checked once, when the search has ended."),
                Part.POSTCONDITION, 1);
    }

    private static void field(Form form, Composite grid, String label, Part part, String tip) {
        form.kit().caption(grid, label).setToolTipText(tip);
        form.field(form.kit().group(grid, 1), part, 1);
    }
}
