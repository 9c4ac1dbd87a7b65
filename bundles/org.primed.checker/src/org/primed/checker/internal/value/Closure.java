package org.primed.checker.internal.value;

/** An operator as an argument, with the values that it has captured. It belongs to the thread that made it. */
public abstract class Closure extends Val {
    public abstract Val apply(Val... arguments);

    public final boolean test(Val... arguments) {
        return Values.truth(apply(arguments));
    }

    @Override
    public String toString() {
        return "LAMBDA";
    }
}
