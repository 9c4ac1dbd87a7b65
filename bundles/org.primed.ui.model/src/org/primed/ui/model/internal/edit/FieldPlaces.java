package org.primed.ui.model.internal.edit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.syntax.Range;

/** Finds the field behind a range. It goes by the source's name, which also a run from the history has. */
public final class FieldPlaces {
    private FieldPlaces() {
    }

    public static Optional<Field> of(Range range, Model model) {
        return range.source().path() != null ? Optional.empty() : Arrays.stream(Part.values())
                .flatMap(part -> IntStream.range(0, Lists.size(model, part))
                        .mapToObj(index -> new Field(part, index)))
                .filter(field -> field.label().equals(range.source().name())).findFirst();
    }
}
