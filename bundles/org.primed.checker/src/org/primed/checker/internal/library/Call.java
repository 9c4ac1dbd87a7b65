package org.primed.checker.internal.library;

import java.util.List;
import org.primed.checker.internal.runtime.Host;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Functions;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.LazyFunction;
import org.primed.checker.internal.value.LazySet;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Sets;
import org.primed.checker.internal.value.StrVal;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;

/** One application of a native. Arguments count from 0; one of the wrong kind is an error that names the operator. */
record Call(String name, Host host, Val[] arguments) {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth");

    Universe universe() {
        return host.universe();
    }

    Val value(int position) {
        if (position >= arguments.length) {
            throw failure("the module's own definition has fewer parameters than the library's");
        }
        return arguments[position];
    }

    boolean truth(int position) {
        if (value(position) instanceof BoolVal truth) {
            return truth == BoolVal.TRUE;
        }
        throw mustBe(position, "TRUE or FALSE");
    }

    int integer(int position) {
        if (value(position) instanceof IntVal number) {
            return number.value;
        }
        throw mustBe(position, "an integer");
    }

    int natural(int position) {
        if (value(position) instanceof IntVal number && number.value >= 0) {
            return number.value;
        }
        throw mustBe(position, "a natural number");
    }

    String string(int position) {
        if (value(position) instanceof StrVal string) {
            return string.text;
        }
        throw mustBe(position, "a string");
    }

    /** A finite set, which may be too large to list. */
    Val finiteSet(int position) {
        Val set = value(position);
        if (set instanceof SetVal || set instanceof LazySet lazy && lazy.bound() != LazySet.ENDLESS) {
            return set;
        }
        throw mustBe(position, "a finite set");
    }

    SetVal listedSet(int position) {
        return Sets.expand(finiteSet(position));
    }

    FunVal function(int position) {
        return table(position, "a function");
    }

    /** The items of a sequence. They are not to be written to. */
    Val[] items(int position) {
        FunVal sequence = table(position, "a sequence");
        if (!sequence.isSequence()) {
            throw mustBe(position, "a sequence");
        }
        return sequence.values;
    }

    Val field(int position, String field) {
        FunVal record = table(position, "a record");
        int index = record.indexOf(universe().string(field));
        if (index < 0) {
            throw mustBe(position, "a record with the field " + field);
        }
        return record.values[index];
    }

    Closure operator(int position) {
        if (value(position) instanceof Closure operator) {
            return operator;
        }
        throw mustBe(position, "an operator");
    }

    /** Refuses a result with more elements than a set may have. */
    void requireRoomFor(long size) {
        universe().poll();
        if (size > universe().maxSetSize()) {
            throw failure("the result has more than " + universe().maxSetSize()
                    + " elements. The limit is the option -maxSetSize");
        }
    }

    EvalError mustBe(int position, String kind) {
        String which = arguments.length == 1 ? "" : ORDINALS.get(position) + " ";
        return new EvalError("The " + which + "argument of " + name + " must be " + kind + ", but it is "
                + EvalError.show(arguments[position]) + ".");
    }

    EvalError failure(String reason) {
        return new EvalError("Cannot evaluate " + name + ": " + reason + ".");
    }

    FunVal table(int position, String kind) {
        Val function = value(position);
        if (function instanceof FunVal || function instanceof LazyFunction) {
            return Functions.table(function);
        }
        throw mustBe(position, kind);
    }
}
