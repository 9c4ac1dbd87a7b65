package org.primed.pluscal.internal.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Token;
import org.primed.pluscal.internal.tree.Unit;

/**
 * The TLA+ names of an algorithm's labels, units and variables. All share one scope there, so of those that clash
 * all but the last get {@code _} and as much of their unit's name as makes them unique.
 */
public final class Names {
    /** In the order in which they give way; a global never does. The position is the suffix of last resort. */
    private enum Kind {
        GLOBAL("Global variable"), LABEL("Label"), PROCEDURE("Procedure"), PROCESS("Process"),
        PROCESS_VARIABLE("Process variable"), PROCEDURE_VARIABLE("Procedure variable"), PARAMETER("Parameter");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    /** {@code owner} is the name of the unit that declares it, where that is a procedure or process. */
    private record Entry(Kind kind, String name, @Nullable Token owner) {
    }

    private final List<Entry> declared = new ArrayList<>();
    private final Map<Entry, String> chosen = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<String> renamings = new ArrayList<>();

    public Names(Algorithm algorithm) {
        declare(Kind.GLOBAL, "pc", null);
        if (!algorithm.procedures().isEmpty()) {
            declare(Kind.GLOBAL, "stack", null);
        }
        algorithm.globals().forEach(global -> declare(Kind.GLOBAL, global.name().text(), null));
        for (Unit unit : algorithm.units()) {
            Token owner = owner(unit);
            if (owner != null) {
                declare(kind(unit), owner.text(), null);
            }
            Kind local = unit.isProcedure() ? Kind.PROCEDURE_VARIABLE : Kind.PROCESS_VARIABLE;
            unit.variables().forEach(variable -> declare(local, variable.name().text(), owner));
            unit.parameters().forEach(parameter -> declare(Kind.PARAMETER, parameter.name().text(), owner));
            unit.labels().forEach(label -> declare(Kind.LABEL, label.name(), owner));
        }
        declared.stream().filter(entry -> entry.kind() != Kind.GLOBAL).sorted(Comparator.comparing(Entry::kind))
                .forEach(this::choose);
    }

    public String label(Unit unit, String name) {
        return chosen.getOrDefault(new Entry(Kind.LABEL, name, owner(unit)), name);
    }

    public String unit(Unit unit) {
        return chosen.getOrDefault(new Entry(kind(unit), unit.name().text(), null), unit.name().text());
    }

    /** What a name means inside a unit, or among the global declarations; any other name stays as it is. */
    public String variable(@Nullable Unit unit, String name) {
        if (unit != null) {
            for (Kind kind : List.of(Kind.PROCESS_VARIABLE, Kind.PROCEDURE_VARIABLE, Kind.PARAMETER)) {
                String local = chosen.get(new Entry(kind, name, unit.name()));
                if (local != null) {
                    return local;
                }
            }
        }
        return name;
    }

    /** A sentence for each name that was changed. */
    public List<String> renamings() {
        return renamings;
    }

    private static @Nullable Token owner(Unit unit) {
        return unit.kind() instanceof Unit.Main ? null : unit.name();
    }

    private static Kind kind(Unit unit) {
        return unit.isProcedure() ? Kind.PROCEDURE : Kind.PROCESS;
    }

    private void declare(Kind kind, String name, @Nullable Token owner) {
        declared.add(new Entry(kind, name, owner));
        uses.merge(name, 1, Integer::sum);
    }

    private void choose(Entry entry) {
        Token owner = entry.owner();
        String suffix = "_" + (owner == null ? "" : owner.text());
        String name = entry.name();
        uses.merge(name, -1, Integer::sum);
        for (int i = 0; uses.getOrDefault(name, 0) > 0; i++) {
            name += i < suffix.length() ? suffix.substring(i, i + 1) : entry.kind().ordinal();
        }
        uses.merge(name, 1, Integer::sum);
        chosen.put(entry, name);
        if (!name.equals(entry.name())) {
            renamings.add(entry.kind().title + " " + entry.name() + (owner == null ? "" : " of " + owner.text())
                    + " is named " + name + " here.");
        }
    }
}
