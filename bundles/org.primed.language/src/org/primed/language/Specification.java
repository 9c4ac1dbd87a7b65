package org.primed.language;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;

/** A root module and all that it uses. Immutable, and usable even when it has errors. */
public interface Specification {
    Module root();

    /** The root first, then each module in the order that its text is first named; nested modules too. */
    List<Module> modules();

    /** The first of {@link #modules} with a name. */
    @Nullable Module module(String name);

    /** Of syntax, names and levels, in all the modules. */
    List<Diagnostic> diagnostics();

    boolean hasErrors();

    /** The edits that may cure one of {@link #diagnostics}, likeliest first. */
    List<Fix> fixes(Diagnostic diagnostic);

    /** The names in the source of one of {@link #modules}, in the order of the text. Built-in ones are left out. */
    List<Occurrence> occurrences(Source source);

    /** The name that is written at an offset, or else one that ends there. */
    @Nullable Occurrence occurrenceAt(Source source, int offset);

    /** The symbols in scope at an offset, innermost first. */
    List<Symbol> symbolsAt(Source source, int offset);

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
