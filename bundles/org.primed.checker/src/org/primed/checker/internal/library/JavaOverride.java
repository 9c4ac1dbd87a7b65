package org.primed.checker.internal.library;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.primed.checker.Value;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Host;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.Closure;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Exchange;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Functions;
import org.primed.checker.internal.value.LazyFunction;
import org.primed.checker.internal.value.LazySet;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;
import org.primed.checker.override.Operator;
import org.primed.checker.override.Overrides;
import org.primed.language.term.Symbol;
import org.primed.language.term.Symbol.Definition;

/** Calls a user's method with public values. */
record JavaOverride(Method method) implements Native.Body {
    static Native of(Method method, Definition definition) {
        if (!Modifier.isPublic(method.getDeclaringClass().getModifiers()) || !Modifier.isPublic(method.getModifiers())
                || !Modifier.isStatic(method.getModifiers())) {
            throw unfit(method, "it must be a public static method of a public class");
        }
        List<Class<?>> types = new ArrayList<>();
        for (Symbol parameter : definition.parameters()) {
            types.add(parameter.arity() == 0 ? Value.class : Operator.class);
        }
        if (!Value.class.isAssignableFrom(method.getReturnType())
                || !types.equals(List.of(method.getParameterTypes()))) {
            throw unfit(method, "to replace " + definition.name() + " it must return a Value and take "
                    + types.stream().map(Class::getSimpleName).collect(Collectors.joining(", ", "(", ")")));
        }
        boolean pure = method.getAnnotation(Overrides.class).pure();
        return Native.of(pure ? Effect.NONE : Effect.VOLATILE, new JavaOverride(method));
    }

    static EvalError unfit(Method method, String reason) {
        return new EvalError("Cannot use the Java override " + nameOf(method) + ": " + reason + ".");
    }

    @Override
    public Val apply(Host host, Val[] arguments) {
        Universe universe = host.universe();
        Object[] passed = new Object[arguments.length];
        for (int i = 0; i < passed.length; i++) {
            passed[i] = arguments[i] instanceof Closure closure ? operator(universe, closure) : export(arguments[i]);
        }
        try {
            if (method.invoke(null, passed) instanceof Value result) {
                return Exchange.adopt(universe, result);
            }
            throw failed("it returned null");
        } catch (InvocationTargetException | IllegalAccessException | LinkageError e) {
            throw translated(Objects.requireNonNullElse(e.getCause(), e));
        } catch (NullPointerException e) {
            throw failed("its result holds null");
        }
    }

    private static Operator operator(Universe universe, Closure closure) {
        return arguments -> export(closure.apply(Exchange.adoptAll(universe, List.of(arguments))));
    }

    /** Lists whatever is finite, so that the method sees a symbolic value only where there is no other. */
    private static Value export(Val value) {
        Val extent = value instanceof LazyFunction ? Functions.domain(value) : value;
        boolean endless = extent instanceof LazySet set && set.bound() == LazySet.ENDLESS;
        return Exchange.export(endless || value instanceof FunVal ? value : Values.plain(value));
    }

    /** What the checker itself threw, from within an operator argument, passes unchanged. */
    private RuntimeException translated(Throwable thrown) {
        return switch (thrown) {
            case EvalError error -> error;
            case CancellationException cancelled -> cancelled;
            case OutOfMemoryError exhausted -> throw exhausted;
            default -> failed(thrown.getClass().getSimpleName()
                    + (thrown.getMessage() == null ? "" : " (" + thrown.getMessage() + ")") + lineOf(thrown));
        };
    }

    private String lineOf(Throwable thrown) {
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getClassName().equals(method.getDeclaringClass().getName()) && frame.getLineNumber() > 0) {
                return " at line " + frame.getLineNumber() + " of " + frame.getFileName();
            }
        }
        return "";
    }

    private EvalError failed(String reason) {
        return new EvalError("The Java override " + nameOf(method) + " failed: " + reason + ".");
    }

    private static String nameOf(Method method) {
        return method.getDeclaringClass().getName() + "." + method.getName();
    }
}
