package org.primed.pluscal.internal.module;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.primed.pluscal.internal.layout.Printer;
import org.primed.pluscal.internal.tree.Token;
import org.primed.syntax.Range;

/** Relates the algorithm to the translation that is in the module, whoever wrote it, by way of a fresh one. */
public final class Links {
    public record Link(Range algorithm, Range translation) {
    }

    private Links() {
    }

    /** Inner parts come before the parts that contain them. */
    public static List<Link> of(Pipeline pipeline, Markers markers) {
        Map<String, List<Token>> found = Outline.of(markers.body());
        NavigableMap<Integer, Token> partners = new TreeMap<>();
        Outline.of(pipeline.translation()).forEach((name, fresh) -> {
            List<Token> present = found.getOrDefault(name, List.of());
            pair(fresh.reversed(), present.reversed(), partners);
            pair(fresh, present, partners);
        });
        List<Link> links = new ArrayList<>();
        for (Printer.Span span : pipeline.output().printed().spans()) {
            Map.Entry<Integer, Token> first = partners.ceilingEntry(span.start());
            Map.Entry<Integer, Token> last = partners.lowerEntry(span.end());
            if (first != null && last != null && first.getKey() < span.end()
                    && first.getValue().range().start() < last.getValue().range().end()) {
                links.add(new Link(span.origin(), first.getValue().through(last.getValue())));
            }
        }
        return links;
    }

    private static void pair(List<Token> fresh, List<Token> present, Map<Integer, Token> partners) {
        for (int i = Outline.commonPrefix(fresh, present) - 1; i >= 0; i--) {
            partners.put(fresh.get(i).range().start(), present.get(i));
        }
    }
}
