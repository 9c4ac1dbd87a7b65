package org.primed.pluscal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.primed.pluscal.internal.module.Links;
import org.primed.syntax.Range;

/** Leads between an algorithm and the translation in the same text. Parts that no longer agree are left out. */
public final class SourceMap {
    private final List<Links.Link> links;
    private final Map<String, Range> actions;

    SourceMap(List<Links.Link> links, Map<String, Range> actions) {
        this.links = links;
        this.actions = actions;
    }

    /** The PlusCal behind the smallest part of the translation at an offset. */
    public Optional<Range> toAlgorithm(int offset) {
        return smallest(offset, Links.Link::translation).map(Links.Link::algorithm);
    }

    /** The TLA+ for the smallest part of the algorithm at an offset; for a label, its action. */
    public Optional<Range> toTranslation(int offset) {
        return smallest(offset, Links.Link::algorithm).map(Links.Link::translation);
    }

    /** The label, or else the process or procedure, that an action of this name translates. */
    public Optional<Range> labelOf(String action) {
        return Optional.ofNullable(actions.get(action));
    }

    private Optional<Links.Link> smallest(int offset, Function<Links.Link, Range> side) {
        return links.stream().filter(link -> side.apply(link).start() <= offset && offset < side.apply(link).end())
                .min(Comparator.<Links.Link>comparingInt(link -> side.apply(link).end() - side.apply(link).start())
                        .thenComparingInt(link -> link.translation().start()));
    }
}
