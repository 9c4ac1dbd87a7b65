package org.primed.checker.internal.compile;

import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.primed.checker.internal.form.Kind;
import org.primed.checker.internal.runtime.Context;
import org.primed.checker.internal.value.Val;

/** Describes the runtime's classes and methods to the class-file API. */
final class Descriptors {
    static final ClassDesc VAL = of(Val.class);
    static final ClassDesc VALS = VAL.arrayType();
    static final ClassDesc CONTEXT = of(Context.class);

    private final Map<Class<?>, Map<String, Callee>> methods = new HashMap<>();

    record Callee(ClassDesc owner, String name, MethodTypeDesc type, boolean isStatic) { }

    static ClassDesc of(Class<?> type) {
        return ClassDesc.ofDescriptor(type.descriptorString());
    }

    static ClassDesc of(Kind kind) {
        return kind == Kind.VALUE ? VAL : kind == Kind.INTEGER ? ConstantDescs.CD_int : ConstantDescs.CD_boolean;
    }

    static TypeKind typeKind(Kind kind) {
        return kind == Kind.VALUE ? TypeKind.REFERENCE : TypeKind.INT;
    }

    /** The one public method of that name which the class declares. */
    Callee method(Class<?> owner, String name) {
        Map<String, Callee> known = methods.computeIfAbsent(owner, _ -> new HashMap<>());
        Callee callee = known.get(name);
        if (callee == null) {
            callee = find(owner, name);
            known.put(name, callee);
        }
        return callee;
    }

    private static Callee find(Class<?> owner, String name) {
        for (Method method : owner.getDeclaredMethods()) {
            if (method.getName().equals(name) && Modifier.isPublic(method.getModifiers())) {
                var parameters = new ArrayList<ClassDesc>();
                for (Class<?> parameter : method.getParameterTypes()) {
                    parameters.add(of(parameter));
                }
                return new Callee(of(owner), name, MethodTypeDesc.of(of(method.getReturnType()), parameters),
                        Modifier.isStatic(method.getModifiers()));
            }
        }
        throw new IllegalStateException(owner.getName() + " has no method " + name + ".");
    }
}
