package org.primed.model.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.model.ResolvedModel;
import org.primed.model.internal.config.ConfigResolver;
import org.primed.syntax.Diagnostic;

/**
 * A {@code .cfg} held against its spec. {@code diagnostics} are those of the fit alone. The model is null when they,
 * or those of the {@code .cfg} itself, include an error.
 */
public record ConfigResolution(@Nullable ResolvedModel model, List<Diagnostic> diagnostics) {
    public static ConfigResolution of(Config config, Specification specification) {
        return ConfigResolver.resolve(config, specification);
    }
}
