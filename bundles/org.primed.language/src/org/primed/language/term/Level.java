package org.primed.language.term;

/** How much of a behaviour an expression depends on, in rising order. */
public enum Level { CONSTANT, STATE, ACTION, TEMPORAL }
