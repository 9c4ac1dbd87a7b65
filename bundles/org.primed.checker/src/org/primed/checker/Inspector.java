package org.primed.checker;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.term.Symbol.Definition;
import org.primed.language.term.Term;
import org.primed.syntax.Range;

/**
 * Evaluates expressions under a model's constants, without a search. For one thread at a time, but for
 * {@link #cancel}. Terms may come from any specification that extends the model's.
 */
public interface Inspector {
    /** {@code state} is needed where the term has variables, and {@code next} where it has primes. */
    Value evaluate(Term term, @Nullable State state, @Nullable State next) throws EvaluationException;

    /**
     * A trace expression's result at each step, with {@code _TETrace} and {@code _TEPosition} of module Toolbox bound.
     * One with primes is evaluated on the step that leads to each state, so it has no result at the first.
     */
    List<Result> evaluateOnTrace(Definition expression, Trace trace);

    /** At most {@code limit} of them. */
    List<Trace.Step> initialStates(int limit) throws EvaluationException;

    /** At most {@code limit} of them, with the action that leads to each. */
    List<Trace.Step> successors(State state, int limit) throws EvaluationException;

    /** Why a formula is false in a state or step: its false parts, outermost first. Empty when it is true. */
    List<Reason> explain(Term formula, State state, @Nullable State next) throws EvaluationException;

    /** Makes the call under way end with an exception or failed results. */
    void cancel();

    sealed interface Result {
        record Known(Value value) implements Result { }

        record Failed(String message) implements Result { }

        record Absent() implements Result { }
    }

    /**
     * A false formula. {@code values} holds the quantified names for which it is false, or for a comparison the text
     * and value of each side. {@code causes} are the false formulas inside it.
     */
    record Reason(Range formula, Map<String, Value> values, List<Reason> causes) { }
}
