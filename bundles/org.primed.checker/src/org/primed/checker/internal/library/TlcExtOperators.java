package org.primed.checker.internal.library;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Action;
import org.primed.checker.State;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Host;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Exchange;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.StrVal;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;
import org.primed.checker.internal.value.Values;

/** The natives of module TLCExt. */
record TlcExtOperators(Registers registers) {
    @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "AssertError" -> operator.delaying(Set.of(1), Effect.NONE, TlcExtOperators::fails);
            case "TLCDefer" -> operator.delaying(Set.of(0), Effect.VOLATILE, TlcExtOperators::defer);
            case "TLCGetOrDefault" -> operator.with(Effect.VOLATILE, this::getOrDefault);
            case "Trace" -> operator.with(Effect.VOLATILE, TlcExtOperators::trace);
            case "CounterExample" -> operator.with(Effect.VOLATILE, TlcExtOperators::counterexample);
            case "TLCModelValue" -> operator.pure(call -> call.universe().modelValue(call.string(0)));
            case "TLCFP" -> operator.pure(call -> call.universe().integer(Values.plain(call.value(0)).hashCode()));
            case "TLCEvalDefinition" ->
                    operator.with(Effect.VOLATILE, call -> call.host().evaluateDefinition(call.string(0)));
            default -> null;
        };
    }

    private static Val fails(Call call) {
        if (!(call.value(0) instanceof StrVal)) {
            throw call.mustBe(0, "a string");
        }
        try {
            call.operator(1).apply();
            return BoolVal.FALSE;
        } catch (EvalError expected) {
            return BoolVal.TRUE;
        }
    }

    private static Val defer(Call call) {
        call.host().defer(call.operator(0));
        return BoolVal.TRUE;
    }

    private Val getOrDefault(Call call) {
        if (!Registers.isKey(call.value(0))) {
            throw call.mustBe(0, "a natural number or a string that starts with \"s:\"");
        }
        return Objects.requireNonNullElse(registers.get(call.host(), call.value(0)), call.value(1));
    }

    private static Val trace(Call call) {
        return call.universe().tuple(call.host().trace().toArray(new Val[0]));
    }

    private static Val counterexample(Call call) {
        Universe universe = call.universe();
        Violation violation = call.host().violation();
        Trace trace = violation == null ? Trace.EMPTY : violation.trace();
        Val[] states = new Val[trace.steps().size()];
        var edges = new ValBuffer();
        for (int i = 0; i < states.length; i++) {
            Trace.Step step = trace.steps().get(i);
            states[i] = universe.tuple(universe.integer(i + 1), record(universe, step.shown()));
            Action action = step.action();
            if (i > 0 && action != null) {
                edges.add(edge(call.host(), states[i - 1], action, states[i]));
            }
        }
        if (trace.ending() instanceof Trace.Ending.Loop(int index, Action action)) {
            edges.add(edge(call.host(), states[states.length - 1], action, states[index]));
        }
        return new RecordBuilder(universe).with("state", Sets.of(universe, states))
                .with("action", edges.toSet(universe)).build();
    }

    private static Val edge(Host host, Val from, Action action, Val to) {
        return host.universe().tuple(from, RunFacts.describe(host, action), to);
    }

    private static Val record(Universe universe, State state) {
        var record = new RecordBuilder(universe);
        for (int i = 0; i < state.names().size(); i++) {
            record.with(state.names().get(i), Exchange.adopt(universe, state.values().get(i)));
        }
        return record.build();
    }
}
