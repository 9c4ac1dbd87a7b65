package org.primed.syntax.tree;

import java.util.List;
import org.primed.syntax.Range;

/** The proof of a theorem or a step. Its range includes any PROOF keyword. */
public sealed interface Proof extends Node {
    record Obvious(Range range) implements Proof { }

    record Omitted(Range range) implements Proof { }

    record By(Range range, Citation citation) implements Proof { }

    /** Steps of one level. The last is the QED step, unless an error was reported. */
    record Steps(Range range, List<Step> steps) implements Proof { }

    /** What follows BY, USE or HIDE: {@code ONLY facts DEF definitions}, with each {@code MODULE M} set apart. */
    record Citation(boolean isOnly, List<Expr> facts, List<Name> factModules, List<Expr> definitions,
            List<Name> definitionModules) { }
}
