package org.primed.language.internal.names;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

/** Finds the names that a unit introduces from its syntax alone. */
public final class UnitNames {
    private UnitNames() {
    }

    public static List<Name> of(Unit unit) {
        return switch (unit) {
            case Unit.Definition definition -> List.of(definition.name());
            case Unit.Variables variables -> variables.names();
            case Unit.Constants constants -> constants.declarations().stream().map(Declaration::name).toList();
            case Unit.Assumption assumption -> optional(assumption.name());
            case Unit.Theorem theorem -> optional(theorem.name());
            case Unit.Module _, Unit.Recursive _, Unit.Instance _, Unit.UseOrHide _ -> List.of();
        };
    }

    private static List<Name> optional(@Nullable Name name) {
        return name == null ? List.of() : List.of(name);
    }
}
