package org.primed.ui.model.internal.edit;

import java.util.HashSet;
import java.util.List;
import org.primed.language.Specification;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.Model;
import org.primed.model.ModelTemplates;
import org.primed.model.Part;

/** What the spec has to offer a model. */
public final class Suggestions {
    private Suggestions() {
    }

    /** The spec's definitions that have the level of an invariant, or of a property, and are not yet in use. */
    public static List<String> formulas(Part part, Model model, Specification spec) {
        Level level = part == Part.INVARIANTS ? Level.STATE : Level.TEMPORAL;
        var used = new HashSet<>(List.of("Init", "vars", model.text(Part.INIT).strip(),
                model.text(Part.SPECIFICATION).strip()));
        model.formulas(part).forEach(formula -> used.add(formula.text().strip()));
        return spec.root().symbols().stream()
                .filter(symbol -> symbol instanceof Definition definition && definition.arity() == 0
                        && definition.level() == level && !definition.isInLibrary() && !definition.isFunction())
                .map(symbol -> symbol.name()).filter(name -> !used.contains(name))
                .sorted(String.CASE_INSENSITIVE_ORDER).toList();
    }

    /** The model with an entry for each of the spec's constants. A difference of order alone leaves it as it is. */
    public static Model following(Model model, Specification spec) {
        Model followed = ModelTemplates.following(model, spec);
        return new HashSet<>(followed.settings(Part.CONSTANTS)).equals(new HashSet<>(model.settings(Part.CONSTANTS)))
                ? model : followed;
    }
}
