package org.primed.ui.model.internal.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;

/** A temporal formula under the name and at the place of another, which takes no parameters. */
final class Rewritten implements Symbol.Definition {
    private final Definition formula;
    private final Term body;

    Rewritten(Definition formula, Term body) {
        this.formula = formula;
        this.body = body;
    }

    @Override
    public String name() {
        return formula.name();
    }

    @Override
    public Range range() {
        return formula.range();
    }

    @Override
    public String comment() {
        return formula.comment();
    }

    @Override
    public int arity() {
        return 0;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Term body() {
        return body;
    }

    @Override
    public boolean isFunction() {
        return false;
    }

    @Override
    public boolean isRecursive() {
        return false;
    }

    @Override
    public boolean isInLet() {
        return false;
    }

    @Override
    public boolean isStatement() {
        return false;
    }

    @Override
    public Level level() {
        return Level.TEMPORAL;
    }

    @Override
    public String moduleName() {
        return formula.moduleName();
    }

    @Override
    public boolean isInLibrary() {
        return false;
    }

    @Override
    public @Nullable Definition original() {
        return null;
    }
}
