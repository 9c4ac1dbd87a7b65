package org.primed.language;

import java.util.List;
import org.primed.language.term.Symbol;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;

/** A root module and all that it uses. Immutable, and usable even when it has errors. */
public interface Specification {
    Module root();

    /** The root first, then each module in the order that its text is first named; nested modules too. */
    List<Module> modules();

    /** Of syntax, names and levels, in all the modules. */
    List<Diagnostic> diagnostics();

    /**
     * This specification under a new root that extends the old one and {@code extraModules}, and then holds
     * {@code units}: declarations, definitions and assumptions without a module header. Symbols keep their identity.
     */
    Specification extend(List<String> extraModules, List<Source> units);

    /** Resolves {@code name(parameters) == expression} at the end of the root, without adding it to the root. */
    Defined define(String name, List<String> parameters, Source expression);

    /** {@code diagnostics} are those of the expression alone. */
    record Defined(Symbol.Definition definition, List<Diagnostic> diagnostics) { }
}
