package org.primed.language.internal.names;

/** What a name is expected to stand for. */
enum Role {
    EXPRESSION,
    /** After BY, USE or HIDE, where an ASSUME ... PROVE, any kind of assertion or an instance may be named too. */
    FACT,
    /** An argument or a replacement that is itself an operator. */
    OPERATOR,
    /** After DEF. */
    DEFINITION;

    boolean takesArguments() {
        return this == EXPRESSION || this == FACT;
    }
}
