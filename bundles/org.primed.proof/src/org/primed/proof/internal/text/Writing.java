package org.primed.proof.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.proof.internal.formula.Env;
import org.primed.proof.internal.formula.Formula;
import org.primed.proof.internal.formula.FreshNames;
import org.primed.proof.internal.formula.Lists;
import org.primed.proof.internal.formula.Meanings;

/** The writing of one formula: the names that it has used, its level, and the definitions that it must repeat. */
final class Writing {
    private final Meanings meanings;
    private final Set<String> reserved;
    private final Set<String> everBound = new HashSet<>();
    private final Map<Key, String> repeated = new HashMap<>();
    private final List<String> recursive = new ArrayList<>();
    private final List<String> definitions = new ArrayList<>();
    private Level level = Level.CONSTANT;

    private record Key(Symbol definition, Env home) { }

    Writing(Meanings meanings, Collection<String> declared) {
        this.meanings = meanings;
        this.reserved = new HashSet<>(declared);
    }

    Meanings meanings() {
        return meanings;
    }

    /** Above CONSTANT where a variable is named, and TEMPORAL where a temporal operator is. */
    Level level() {
        return level;
    }

    void noteLevel(Level seen) {
        level = seen.compareTo(level) > 0 ? seen : level;
    }

    String bind(String wanted, Collection<String> enclosing) {
        String name = FreshNames.first(wanted, other -> isTaken(other) || enclosing.contains(other));
        everBound.add(name);
        return name;
    }

    /** The name under which the LET of {@link #finish} defines a definition. */
    String repeat(Symbol.Definition definition, Env home) {
        Key key = new Key(definition, home);
        String known = repeated.get(key);
        if (known != null) {
            return known;
        }
        String name = FreshNames.first(definition.name(), other -> isTaken(other) || everBound.contains(other));
        reserved.add(name);
        repeated.put(key, name);
        if (definition.isRecursive()) {
            recursive.add("RECURSIVE " + name + (definition.arity() == 0 ? ""
                    : "(" + String.join(", ", Collections.nCopies(definition.arity(), "_")) + ")"));
        }
        Pen pen = new Pen(this);
        pen.copier().definition(meanings.scope().index().syntax(definition),
                home.with(List.of(definition), List.of(new Formula.Word(name))));
        definitions.add(pen.sheet().toString());
        return name;
    }

    String finish(String body) {
        return definitions.isEmpty() ? body : new Sheet().add("LET ").stack(Lists.joined(recursive, definitions), "")
                .newLine(0).add("IN  ").add(body).toString();
    }

    private boolean isTaken(String name) {
        return reserved.contains(name) || meanings.scope().isTaken(name);
    }
}
