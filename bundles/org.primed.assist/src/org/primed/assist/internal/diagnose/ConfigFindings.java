package org.primed.assist.internal.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.primed.assist.internal.names.Mentions;
import org.primed.language.Specification;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;

/** The diagnostics that an editor shows in a {@code .cfg}. */
public final class ConfigFindings {
    private ConfigFindings() {
    }

    /** Where the module is a guess, what does not fit it is only a warning. */
    public static List<Diagnostic> of(Config config, @Nullable Specification specification, boolean isCertain) {
        var found = new ArrayList<>(config.diagnostics());
        if (specification == null) {
            return List.copyOf(found);
        }
        Source source = config.range().source();
        Range top = config.statements().isEmpty() ? new Range(source, 0, 0) : config.statements().getFirst().range();
        String module = specification.root().name();
        if (specification.hasErrors()) {
            found.add(Diagnostic.warning("error-in-module", top,
                    "Module " + module + " has errors, so the names here are not checked."));
            return List.copyOf(found);
        }
        for (Diagnostic misfit : ConfigResolution.of(config, specification).diagnostics()) {
            Range range = misfit.range().source() == source ? misfit.range() : top;
            found.add(isCertain ? new Diagnostic(misfit.severity(), misfit.code(), range, misfit.message())
                    : Diagnostic.warning(misfit.code(), range, "If this is for " + module + ": " + misfit.message()));
        }
        return List.copyOf(found);
    }

    /** The module for a {@code .cfg} that is named after none: the one that has most of its names. */
    public static Optional<Specification> likeliest(Config config, List<Specification> candidates) {
        char[] name = config.range().source().name().toCharArray();
        ToIntFunction<Specification> known = candidate -> Mentions.inConfig(config, candidate).size();
        return candidates.stream().filter(candidate -> candidates.size() == 1 || known.applyAsInt(candidate) > 0)
                .max(Comparator.comparingInt(known)
                        .thenComparingInt(candidate -> Arrays.mismatch(name, candidate.root().name().toCharArray()))
                        .thenComparingInt(candidate -> -candidate.modules().size()));
    }
}
