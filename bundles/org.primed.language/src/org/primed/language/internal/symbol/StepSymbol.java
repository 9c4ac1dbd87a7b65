package org.primed.language.internal.symbol;

import java.util.List;
import org.primed.language.term.Symbol;

/** A proof step, named or not. */
public final class StepSymbol extends DefinedSymbol implements Symbol.Other {
    private final Form form;
    private final DefinedSymbol goal;

    public enum Form { ASSERTION, SUFFICES, CASE, PICK, HAVE, TAKE, WITNESS, QED, DEFINE, USE, HIDE, INSTANCE }

    public StepSymbol(String name, Origin origin, Form form, DefinedSymbol goal) {
        super(name, origin, List.of());
        this.form = form;
        this.goal = goal;
    }

    public Form form() {
        return form;
    }

    /** The theorem or step that this one helps to prove. CASE and QED steps hand theirs on to their proofs. */
    public DefinedSymbol goal() {
        return goal;
    }

    /** Whether it states something that a proof can cite. */
    public boolean isFact() {
        return form != Form.DEFINE && form != Form.USE && form != Form.HIDE && form != Form.INSTANCE;
    }

    @Override
    public Symbol.Other.Kind kind() {
        return Symbol.Other.Kind.STEP;
    }
}
