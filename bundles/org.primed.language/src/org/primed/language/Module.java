package org.primed.language;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Unit;

/** A module with its names resolved. Its lists include what it extends, in the order of declaration. */
public interface Module {
    String name();

    Source source();

    /** The tree of the module's text. */
    Unit.Module syntax();

    List<Symbol.Constant> constants();

    List<Symbol.Variable> variables();

    /** The ASSUME statements, without AXIOMs. */
    List<Term> assumptions();

    /** What a name means at the end of the module, LOCAL names and {@code I!Op} included. */
    @Nullable Symbol lookup(String name);

    /** Every symbol that {@link #lookup} finds. */
    Collection<Symbol> symbols();
}
