package org.primed.assist;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primed.assist.internal.text.Texts;
import org.primed.language.Occurrence;
import org.primed.language.Specification;
import org.primed.model.config.Config;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Unit;

/**
 * All that is known of one version of a module or a {@code .cfg}. A module has a specification, whose root it is, and
 * tokens, with those of its algorithm in place of the comment. A {@code .cfg} has a config, and the specification that
 * it configures if one was found. Occurrences and diagnostics are those of this source alone.
 */
public record Snapshot(Source source, @Nullable Specification specification, @Nullable Config config,
        List<Token> tokens, @Nullable Range algorithm, List<Occurrence> occurrences, List<Diagnostic> diagnostics) {

    /** The tree of a module; null for a {@code .cfg}. */
    public Unit.@Nullable Module tree() {
        return specification == null || config != null ? null : specification.root().syntax();
    }

    /** The name that is written at an offset, or else one that ends there. */
    public Optional<Occurrence> occurrenceAt(int offset) {
        return occurrences.stream().filter(found -> found.isWritten() && Texts.touches(found.range(), offset))
                .reduce((_, later) -> later);
    }

    public boolean isInAlgorithm(int offset) {
        return algorithm != null && Texts.touches(algorithm, offset);
    }
}
