package org.primed.assist.internal.diagnose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Trees;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.pluscal.PlusCal;
import org.primed.pluscal.SourceMap;
import org.primed.pluscal.TranslatorOptions;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

/** The diagnostics that an editor shows in a module. */
public final class ModuleFindings {
    private ModuleFindings() {
    }

    public static List<Diagnostic> of(Specification specification, TranslatorOptions options) {
        Source source = specification.root().source();
        var found = new ArrayList<>(PlusCal.check(source, options));
        found.addAll(own(specification).keySet());
        found.addAll(ofImports(specification));
        UnspecifiedVariables.in(specification).forEach(gap -> found.add(gap.diagnostic()));
        found.sort(Comparator.comparingInt(diagnostic -> diagnostic.range().start()));
        return List.copyOf(found);
    }

    /** The root's diagnostics as shown, each with its original. One in a translation is shown at its PlusCal. */
    public static Map<Diagnostic, Diagnostic> own(Specification specification) {
        Source source = specification.root().source();
        List<Diagnostic> own = specification.diagnostics().stream()
                .filter(found -> Texts.isSameFile(found.range().source(), source)).toList();
        Optional<SourceMap> map = own.isEmpty() ? Optional.empty() : PlusCal.sourceMap(source);
        var shown = new LinkedHashMap<Diagnostic, Diagnostic>();
        for (Diagnostic found : own) {
            Range range = map.flatMap(links -> links.toAlgorithm(found.range().start())).orElse(found.range());
            shown.putIfAbsent(new Diagnostic(found.severity(), found.code(), range, found.message()), found);
        }
        return shown;
    }

    /** The first error of each other module, at the name through which the root comes to use it. */
    private static List<Diagnostic> ofImports(Specification specification) {
        Module root = specification.root();
        var byModule = new LinkedHashMap<String, Diagnostic>();
        for (Diagnostic found : specification.diagnostics()) {
            Range range = found.range();
            if (found.isError() && !Texts.isSameFile(range.source(), root.source())) {
                byModule.computeIfAbsent(range.source().moduleName(), name -> Diagnostic.error("error-in-module",
                        wayTo(name, specification), "Module " + name + " has an error on line " + range.line() + ": "
                                + found.message()));
            }
        }
        return List.copyOf(byModule.values());
    }

    private static Range wayTo(String target, Specification specification) {
        for (Name first : imports(specification.root())) {
            var seen = new HashSet<String>();
            var waiting = new ArrayDeque<>(List.of(first.text()));
            while (!waiting.isEmpty()) {
                String name = waiting.poll();
                if (name.equals(target)) {
                    return first.range();
                }
                if (seen.add(name) && specification.module(name) instanceof Module module) {
                    imports(module).forEach(next -> waiting.add(next.text()));
                }
            }
        }
        return specification.root().syntax().name().range();
    }

    private static List<Name> imports(Module module) {
        return Trees.all(module.syntax()).stream().flatMap(node -> switch (node) {
            case Unit.Module nested -> nested.extended().stream();
            case Unit.Instance instance -> Stream.of(instance.module());
            default -> Stream.<Name>empty();
        }).toList();
    }
}
