package org.primed.assist.internal.text;

import java.util.List;
import java.util.Optional;
import org.primed.assist.RefusedException;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Unit;

/** Makes sure that a change of spelling has changed nothing else. */
public final class Meaning {
    private Meaning() {
    }

    /** {@code before} are the modules of the source as it was. */
    public static void requireSameGrouping(List<Unit.Module> before, Source after) throws RefusedException {
        List<Unit.Module> changed = Parser.modules(after).tree();
        for (int i = 0; i < before.size(); i++) {
            Optional<Range> place = i < changed.size() ? Trees.firstDifference(before.get(i), changed.get(i))
                    : Optional.of(before.get(i).range());
            if (place.isPresent()) {
                throw new RefusedException("This would change how line " + place.get().line() + " of " + after.name()
                        + " is read. Put its bullets on lines of their own, without tabs, and try again.");
            }
        }
    }
}
