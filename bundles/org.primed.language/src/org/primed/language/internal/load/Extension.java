package org.primed.language.internal.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primed.language.internal.names.Resolver;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.syntax.Parsed;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

/** Builds the root that {@link Specification#extend} puts over a specification. */
final class Extension {
    private static final String NAME = "MC";

    private Extension() {
    }

    /** {@code rootName} is the name under which {@code linked} holds the old root. */
    static ResolvedModule resolve(String rootName, List<String> extraModules, List<Source> sources,
            Map<String, ResolvedModule> linked, ModuleSearch search) {
        String name = NAME;
        while (linked.containsKey(name) || extraModules.contains(name)) {
            name += "_";
        }
        List<String> extended = new ArrayList<>(List.of(rootName));
        extended.addAll(extraModules);
        // The header exists so that a module that cannot be extended has a place to be reported at.
        String keyword = "EXTENDS ";
        Source header = new Source(name, null, keyword + String.join(", ", extended));
        List<Name> names = new ArrayList<>();
        int start = keyword.length();
        for (String module : extended) {
            names.add(new Name(new Range(header, start, start + module.length()), module));
            start += module.length() + ", ".length();
        }
        Map<Source, Parsed<?>> texts = new LinkedHashMap<>();
        List<Unit> units = new ArrayList<>();
        for (Source source : sources) {
            Parsed<List<Unit>> parsed = Parser.units(source);
            texts.put(source, parsed);
            units.addAll(parsed.tree());
        }
        Unit.Module syntax = new Unit.Module(new Range(header, 0, header.text().length()),
                new Name(new Range(header, 0, 0), name), List.copyOf(names), List.copyOf(units));
        ResolvedModule module = Resolver.module(syntax, texts, false, new Linker(search, linked).imports(),
                new Findings());
        linked.put(name, module);
        return module;
    }
}
