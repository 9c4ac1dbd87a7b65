package org.primed.language.term;

import java.util.Map;
import org.primed.syntax.Range;

/** One INSTANCE statement. Compared by identity. */
public interface Instance {
    String moduleName();

    /** The name of the module in the statement. */
    Range range();

    /**
     * A replacement for each constant and variable of the instantiated module, the implicit ones too. Replacements
     * are in the scope of the statement. That of an operator constant is an OperatorName or a Lambda.
     */
    Map<Symbol, Term> substitutions();
}
