package org.primed.checker.internal.library;

import java.util.Arrays;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Functions;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** Counts how often each _POSSIBLE predicate was true. The counts are a record in a register, where TLC has them. */
public final class Witnesses {
    private static final String REGISTER = "s:_possible";

    private final Registers registers;

    Witnesses(Registers registers) {
        this.registers = registers;
    }

    /** Takes the predicate's value, and equals TRUE. */
    public Native counter(String predicate) {
        return Native.of(Effect.VOLATILE, (host, arguments) -> {
            Universe universe = host.universe();
            Val register = universe.string(REGISTER);
            Val counts = registers.get(host, register);
            int count = counts == null ? 0 : countIn(universe, counts, predicate);
            if (Values.truth(arguments[0]) && count < Integer.MAX_VALUE) {
                count++;
            }
            Val own = Functions.single(universe.string(predicate), universe.integer(count));
            registers.set(host, register, counts == null ? own : Functions.merge(own, counts));
            return BoolVal.TRUE;
        });
    }

    /** Whether any worker has seen the predicate true. */
    public Native test(String predicate) {
        return Native.of(Effect.VOLATILE, (host, _) -> {
            Universe universe = host.universe();
            return BoolVal.of(Arrays.stream(registers.byWorker(universe, universe.string(REGISTER)).values)
                    .anyMatch(counts -> countIn(universe, counts, predicate) > 0));
        });
    }

    private static int countIn(Universe universe, Val counts, String predicate) {
        FunVal record = Functions.table(counts);
        int position = record.indexOf(universe.string(predicate));
        return position < 0 ? 0 : Values.integer(record.values[position]);
    }
}
