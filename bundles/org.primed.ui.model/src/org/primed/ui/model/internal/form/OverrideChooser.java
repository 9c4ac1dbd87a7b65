package org.primed.ui.model.internal.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.primed.language.Specification;
import org.primed.model.Model;
import org.primed.model.ModelTemplates;
import org.primed.model.ModelTemplates.Overridable;
import org.primed.model.Part;
import org.primed.model.Setting;
import org.primed.ui.model.internal.widgets.Chooser;

/** Asks which definition to override. */
final class OverrideChooser {
    private OverrideChooser() {
    }

    /** The new entry, as yet without a value. */
    static Optional<Setting> choose(Shell shell, Specification spec, Model model) {
        List<Overridable> open = ModelTemplates.overridable(spec).stream()
                .filter(candidate -> model.settings(Part.OVERRIDES).stream().noneMatch(taken ->
                        taken.name().equals(candidate.blank().name())
                                && taken.module().equals(candidate.blank().module()))).toList();
        return new Chooser<>(shell, "Add Override", "Which definition?", open, candidate ->
                new Chooser.Entry(candidate.blank().signature(), candidate.definition().moduleName(), null))
                .choose().map(Overridable::blank);
    }
}
