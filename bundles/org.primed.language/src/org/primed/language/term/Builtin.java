package org.primed.language.term;

/** The operators of TLA+ itself. Operands are in the order written, unless noted. */
public enum Builtin {
    TRUE, FALSE, BOOLEAN, STRING,
    /** Any number of operands, from a bulleted list or an infix chain. */
    AND, OR,
    NOT, IMPLIES, EQUIVALENT, EQUAL, NOT_EQUAL,
    IN, NOT_IN, SUBSET_OR_EQUAL, UNION, INTERSECTION, DIFFERENCE,
    /** {@code SUBSET S}. */
    POWER_SET,
    /** {@code UNION S}. */
    BIG_UNION,
    DOMAIN,
    /** {@code {a, b}}. */
    SET,
    TUPLE,
    /** {@code A \X B \X C}, with two operands or more. */
    PRODUCT,
    /** {@code [S -> T]}. */
    FUNCTION_SET,
    /** A function and one argument: {@code f[a, b]} applies to a TUPLE, and {@code r.x} to a text. */
    APPLY,
    IF,
    PRIME, UNCHANGED, ENABLED,
    /** {@code A \cdot B}. */
    COMPOSE,
    /** {@code [A]_v}: the action, then the subscript. */
    ACTION_OR_STUTTER,
    /** {@code <<A>>_v}: the action, then the subscript. */
    ACTION_AND_CHANGE,
    /** {@code WF_v(A)} and {@code SF_v(A)}: the action, then the subscript. */
    WEAK_FAIRNESS, STRONG_FAIRNESS,
    ALWAYS, EVENTUALLY, LEADS_TO,
    /** {@code -+->}. */
    GUARANTEES
}
