package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.symbol.DefinitionSymbol;
import org.primed.language.term.Symbol;
import org.primed.syntax.tree.Unit;

/** A run of units whose RECURSIVE declarations and definitions belong together. */
final class Block {
    private final Place place;
    private final List<Unit> units;
    private final List<Symbol.Definition> definitions = new ArrayList<>();
    private final Map<String, DefinitionSymbol> awaited = new LinkedHashMap<>();
    private @Nullable Map<String, Unit.Definition> unitsByName;

    enum Place { MODULE, LET, PROOF }

    Block(Place place, List<Unit> units) {
        this.place = place;
        this.units = units;
    }

    Place place() {
        return place;
    }

    /** Those of a LET, which are checked as a part of its term. */
    List<Symbol.Definition> definitions() {
        return definitions;
    }

    /** The operators that are declared RECURSIVE and whose definition is still to come. */
    Map<String, DefinitionSymbol> awaited() {
        return awaited;
    }

    /** The first operator or function definition of a name. */
    Unit.@Nullable Definition definitionOf(String name) {
        if (unitsByName == null) {
            unitsByName = new HashMap<>();
            for (Unit unit : units) {
                if (unit instanceof Unit.Definition definition && !(unit instanceof Unit.InstanceDefinition)) {
                    unitsByName.putIfAbsent(definition.name().text(), definition);
                }
            }
        }
        return unitsByName.get(name);
    }
}
