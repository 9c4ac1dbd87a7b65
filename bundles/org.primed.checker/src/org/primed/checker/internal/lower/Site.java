package org.primed.checker.internal.lower;

import org.primed.language.term.Term;

/** A term in its surroundings. */
public record Site(Term term, Env env) {
    /** A part of the term, in the same surroundings. */
    public Site at(Term part) {
        return new Site(part, env);
    }
}
