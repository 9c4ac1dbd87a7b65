package org.primed.proof;

/**
 * How a decomposition is offered and written.
 *
 * @param showsContext whether assumptions from outside the step are offered
 * @param usesSuffices whether new assumptions go into one SUFFICES step, rather than into every step
 * @param usesCase whether a case that declares nothing is a CASE step, rather than ASSUME ... PROVE
 */
public record Options(boolean showsContext, boolean usesSuffices, boolean usesCase) {
    public static final Options DEFAULT = new Options(true, true, true);
}
