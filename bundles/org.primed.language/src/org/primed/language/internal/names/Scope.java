package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.report.Visibility;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.language.term.Symbol;

/** The names in scope at the resolver's place in the text. Scopes nest by {@link #mark} and {@link #release}. */
final class Scope {
    private final Findings findings;
    private final @Nullable Module outer;
    private final Map<String, Entry> visible = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        private final Visibility visibility;
        private final @Nullable Entry hidden;
        private final int index;
        private boolean isLocal;

        Entry(Visibility visibility, @Nullable Entry hidden, int index, boolean isLocal) {
            this.visibility = visibility;
            this.hidden = hidden;
            this.index = index;
            this.isLocal = isLocal;
        }
    }

    /** The names of {@code outer} are in scope throughout. */
    Scope(Findings findings, @Nullable Module outer) {
        this.findings = findings;
        this.outer = outer;
    }

    @Nullable Symbol lookup(String name) {
        Entry entry = visible.get(name);
        if (entry != null) {
            return entry.visibility.symbol();
        }
        return outer == null ? null : outer.lookup(name);
    }

    /** Finds only what was added after a mark. */
    @Nullable Symbol lookupSince(int mark, String name) {
        Entry entry = visible.get(name);
        return entry == null || entry.index < mark ? null : entry.visibility.symbol();
    }

    /** Brings a symbol into scope from an offset on, hiding any other of its name. */
    void add(Symbol symbol, boolean isLocal, int offset) {
        Entry entry = new Entry(findings.open(symbol, offset), visible.get(symbol.name()), entries.size(), isLocal);
        entries.add(entry);
        visible.put(symbol.name(), entry);
    }

    void addAll(List<? extends Symbol> symbols, int offset) {
        for (Symbol symbol : symbols) {
            add(symbol, false, offset);
        }
    }

    /** Lifts LOCAL from a name. */
    void export(String name) {
        Entry entry = visible.get(name);
        if (entry != null) {
            entry.isLocal = false;
        }
    }

    int mark() {
        return entries.size();
    }

    /** Ends, at an offset, the scope of all that was added after a mark. */
    void release(int mark, int offset) {
        while (entries.size() > mark) {
            Entry entry = entries.removeLast();
            entry.visibility.close(offset);
            String name = entry.visibility.symbol().name();
            if (entry.hidden == null) {
                visible.remove(name);
            } else {
                visible.put(name, entry.hidden);
            }
        }
    }

    /** What was added after a mark, in order. */
    List<Symbol> since(int mark) {
        List<Symbol> symbols = new ArrayList<>();
        for (Entry entry : entries.subList(mark, entries.size())) {
            symbols.add(entry.visibility.symbol());
        }
        return symbols;
    }

    /** Makes what was added after a mark the members of a module. */
    void copyTo(ResolvedModule module, int mark) {
        for (Entry entry : entries.subList(mark, entries.size())) {
            Symbol symbol = entry.visibility.symbol();
            if (visible.get(symbol.name()) == entry) {
                module.add(symbol, entry.isLocal);
            }
        }
    }

    /** Innermost first. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Symbol symbol : since(0).reversed()) {
            names.add(symbol.name());
        }
        if (outer != null) {
            for (Symbol symbol : outer.symbols()) {
                names.add(symbol.name());
            }
        }
        return names;
    }
}
