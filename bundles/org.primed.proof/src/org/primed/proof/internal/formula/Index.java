package org.primed.proof.internal.formula;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.Occurrence;
import org.primed.language.Specification;
import org.primed.language.term.Instance;
import org.primed.language.term.Symbol;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Unit;

/** Joins the syntax trees of a specification to its symbols. */
public final class Index {
    private final Specification specification;
    private final Map<Source, Map<Integer, Symbol>> symbols = new IdentityHashMap<>();

    public Index(Specification specification) {
        this.specification = specification;
    }

    public Specification specification() {
        return specification;
    }

    /** Null for a built-in name and for a field. */
    public synchronized @Nullable Symbol symbol(Name name) {
        Range range = name.range();
        return range.start() == range.end() ? null
                : symbols.computeIfAbsent(range.source(), this::writtenIn).get(range.start());
    }

    public List<Symbol> symbols(List<Name> names) {
        return names.stream().map(this::symbol).filter(Objects::nonNull).toList();
    }

    /** The text of a definition that no INSTANCE has made. */
    public Unit.Definition syntax(Symbol.Definition definition) {
        return innermost(Unit.Definition.class, definition.range());
    }

    Unit.Instance syntax(Instance instance) {
        return innermost(Unit.Instance.class, instance.range());
    }

    /** The symbols that an INSTANCE replaces without saying so. */
    public List<Symbol> implicitReplacements(Unit.Instance statement) {
        Range range = statement.module().range();
        return specification.occurrences(range.source()).stream()
                .filter(found -> found.role() == Occurrence.Role.IMPLICIT_REPLACEMENT
                        && found.range().start() == range.start())
                .map(Occurrence::symbol).toList();
    }

    private Map<Integer, Symbol> writtenIn(Source source) {
        Map<Integer, Symbol> found = new HashMap<>();
        for (Occurrence occurrence : specification.occurrences(source)) {
            if (occurrence.isWritten()) {
                found.putIfAbsent(occurrence.range().start(), occurrence.symbol());
            }
        }
        return found;
    }

    private <T extends Node> T innermost(Class<T> kind, Range name) {
        for (Module module : specification.modules()) {
            if (module.syntax().range().source() == name.source()) {
                for (Node node : module.syntax().pathTo(name.start()).reversed()) {
                    if (kind.isInstance(node)) {
                        return kind.cast(node);
                    }
                }
            }
        }
        throw new UnwritableException("the text of `" + name.text() + "` is not part of the spec");
    }
}
