package org.primed.checker.internal.compile;

import org.primed.checker.internal.runtime.Context;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Thunk;
import org.primed.checker.internal.value.Val;

/** The superclass of a generated class. Each closure and thunk in its code has a number, by which it is invoked. */
public abstract class CompiledCode {
    private static final Val[] NOTHING = {};

    protected CompiledCode() {
    }

    protected abstract Val invoke(int number, Context context, Val[] captured, Val[] arguments);

    /** The routine at a position among those that were compiled, for one thread. */
    public final Closure entry(int position, Context context) {
        return closure(position, context, NOTHING);
    }

    public final Closure closure(int number, Context context, Val[] captured) {
        return new Closure() {
            @Override
            public Val apply(Val... arguments) {
                return invoke(number, context, captured, arguments);
            }
        };
    }

    public final Val thunk(int number, Context context, Val[] captured) {
        return new Thunk() {
            @Override
            protected Val compute() {
                return invoke(number, context, captured, NOTHING);
            }
        };
    }

    /** Declared to return, so that the code after it is not dead. */
    public static Val fail(String message) {
        throw new EvalError(message);
    }

    public static Val callNative(Native operator, Context context, Val[] arguments) {
        return operator.body().apply(context.host, arguments);
    }

    public static Val callClosure(Val[] arguments, Val closure) {
        return ((Closure) closure).apply(arguments);
    }

    /** The constants that a generated class initialises its fields from. */
    public static Object[] constantsOf(Class<?> generated) {
        return ((Loader) generated.getClassLoader()).constants;
    }

    /** One for each generated class, which is unloaded with it. */
    static final class Loader extends ClassLoader {
        private final Object[] constants;

        Loader(Object[] constants) {
            super(CompiledCode.class.getClassLoader());
            this.constants = constants;
        }

        CompiledCode instantiate(byte[] bytes) {
            try {
                return (CompiledCode) defineClass(null, bytes, 0, bytes.length).getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("The generated class cannot be loaded.", e);
            }
        }
    }
}
