package org.primed.checker.internal.library;

import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckOptions;
import org.primed.checker.internal.runtime.Native;
import org.primed.language.term.Symbol.Definition;
import org.primed.model.ResolvedModel;

/** The operators of one run that are implemented in Java: the library's, and the user's overrides. */
public final class Natives implements Native.Finder {
    /** Projects carry copies of these, whose definitions are only placeholders for what TLC does in Java. */
    private static final Set<String> NATIVE_IN_COPIES =
            Set.of("TLC", "TLCExt", "Randomization", "Json", "CSV", "IOUtils", "SVG");

    private final ResolvedModel model;
    private final CheckOptions options;
    private final UserOverrides overrides;
    private final Registers registers;
    private final SystemProperties properties = new SystemProperties();
    private final SpecFiles files;

    public Natives(ResolvedModel model, CheckOptions options, Consumer<String> warnings) {
        this.model = model;
        this.options = options;
        this.overrides = new UserOverrides(model.specification(), options.overridePath, warnings);
        this.registers = new Registers(options.workers);
        this.files = new SpecFiles(options.workingFolder);
    }

    @Override
    public @Nullable Native find(Definition definition) {
        Native overridden = overrides.find(definition);
        if (overridden != null || !definition.isInLibrary() && !NATIVE_IN_COPIES.contains(definition.moduleName())) {
            return overridden;
        }
        var operator = new Binding(definition.name());
        return switch (definition.moduleName()) {
            case "TLC" -> new TlcOperators(registers, properties, model, options).find(operator);
            case "TLCExt" -> new TlcExtOperators(registers).find(operator);
            case "Sequences", "SequencesExt" -> SequenceOperators.find(operator);
            case "Bags", "BagsExt" -> BagOperators.find(operator);
            case "Folds", "Functions" -> FunctionOperators.find(operator);
            case "FiniteSetsExt" -> SetOperators.find(operator);
            case "Bitwise", "Combinatorics" -> NumberOperators.find(operator);
            case "Graphs", "Relation" -> GraphOperators.findDirected(operator);
            case "UndirectedGraphs" -> GraphOperators.findUndirected(operator);
            case "Randomization" -> RandomOperators.find(operator);
            case "Statistics" -> StatisticsOperators.find(operator);
            case "Json" -> new JsonOperators(files).find(operator);
            case "CSV" -> new CsvOperators(files).find(operator);
            case "IOUtils" -> new IoOperators(files, options).find(operator);
            case "SVG" -> new SvgOperators(files).find(operator);
            default -> null;
        };
    }

    public Witnesses witnesses() {
        return new Witnesses(registers);
    }
}
