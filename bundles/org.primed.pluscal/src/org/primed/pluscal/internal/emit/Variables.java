package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.primed.pluscal.internal.rewrite.Control;
import org.primed.pluscal.internal.rewrite.Names;
import org.primed.pluscal.internal.tree.Algorithm;
import org.primed.pluscal.internal.tree.Declaration;
import org.primed.pluscal.internal.tree.Unit;

/** The TLA+ variables of a translation, and which of them are functions of the process. */
final class Variables {
    static final String PC = "pc";
    static final String STACK = "stack";

    private final List<String> shared = new ArrayList<>();
    private final List<String> local = new ArrayList<>();
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Set<String> perProcess = new HashSet<>();

    Variables(Algorithm algorithm, Names names, Control control) {
        if (control.usesPc()) {
            shared.add(PC);
        }
        algorithm.globals().forEach(global -> shared.add(global.name().text()));
        if (!algorithm.procedures().isEmpty()) {
            shared.add(STACK);
        }
        for (Unit unit : algorithm.units()) {
            for (Declaration declaration : unit.locals()) {
                String name = names.variable(unit, declaration.name().text());
                local.add(name);
                if (unit.kind() instanceof Unit.Process process ? process.set() : algorithm.hasProcesses()) {
                    perProcess.add(name);
                }
            }
        }
        Stream.concat(shared.stream(), local.stream()).forEach(name -> positions.put(name, positions.size()));
    }

    /** Those that a define block can use. */
    List<String> shared() {
        return shared;
    }

    List<String> local() {
        return local;
    }

    Set<String> all() {
        return positions.keySet();
    }

    boolean isPerProcess(String name) {
        return perProcess.contains(name);
    }

    /** Those of {@code wanted} that are not in {@code present}, in the order of their declaration. */
    List<String> missing(Set<String> wanted, Set<String> present) {
        return wanted.stream().filter(name -> !present.contains(name))
                .sorted(Comparator.comparing(name -> positions.getOrDefault(name, 0))).toList();
    }
}
