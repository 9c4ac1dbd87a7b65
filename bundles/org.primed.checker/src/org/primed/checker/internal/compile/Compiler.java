package org.primed.checker.internal.compile;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Analysis;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Kind;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Routine;
import org.primed.checker.internal.optimize.Optimizer;
import org.primed.checker.internal.runtime.Context;
import org.primed.checker.internal.value.Universe;

/**
 * Compiles optimised routines into one JVM class. Every method is static and takes the context, then the values of the
 * locals that it reads. Methods are kept small, since HotSpot does not optimise one of over 8,000 bytes.
 */
public final class Compiler {
    static final ClassDesc GENERATED = ClassDesc.of("org.primed.generated.Model");
    static final ClassDesc BASE = Descriptors.of(CompiledCode.class);
    static final String INSTANCE = "CODE";

    final Analysis analysis;
    final Optimizer optimizer;
    final Universe universe;
    final Descriptors descriptors = new Descriptors();
    final ConstantFields constants = new ConstantFields();
    private final Dispatch dispatch = new Dispatch();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Map<Object, Target> shared = new IdentityHashMap<>();
    private int methodCount;

    /** A generated method. */
    record Target(String name, List<Local> parameters, Kind result) {
        MethodTypeDesc type() {
            var types = new ArrayList<>(Collections.nCopies(parameters.size() + 1, Descriptors.VAL));
            types.set(0, Descriptors.CONTEXT);
            return MethodTypeDesc.of(Descriptors.of(result), types);
        }
    }

    private record Pending(Target target, Consumer<MethodWriter> body) { }

    private Compiler(Analysis analysis, Optimizer optimizer, Universe universe) {
        this.analysis = analysis;
        this.optimizer = optimizer;
        this.universe = universe;
    }

    /** Null if the routines exceed what a class file can hold. */
    public static @Nullable CompiledCode compile(List<Routine> roots, Analysis analysis, Optimizer optimizer,
            Universe universe) {
        var compiler = new Compiler(analysis, optimizer, universe);
        for (Routine root : roots) {
            compiler.number(compiler.methodFor(root), 0);
        }
        var hierarchy = ClassHierarchyResolver.ofClassLoading(Compiler.class.getClassLoader()).cached();
        try {
            byte[] bytes = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(hierarchy))
                    .build(GENERATED, compiler::writeClass);
            return new CompiledCode.Loader(compiler.constants.values()).instantiate(bytes);
        } catch (IllegalArgumentException | ClassFormatError tooLarge) {
            return null;
        }
    }

    /** Schedules a method. {@code body} leaves the result on the stack. */
    Target method(String hint, List<Local> parameters, Kind result, Consumer<MethodWriter> body) {
        var name = new StringBuilder();
        for (char c : hint.toCharArray()) {
            name.append(Character.isLetterOrDigit(c) ? c : '_');
        }
        var target = new Target(name.append('$').append(methodCount++).toString(), parameters, result);
        pending.add(new Pending(target, body));
        return target;
    }

    Target methodFor(String hint, List<Local> parameters, Expr body) {
        Kind result = kindOf(body);
        return method(hint, parameters, result, writer -> writer.expressions.root(body, result));
    }

    Target methodFor(Routine routine) {
        Target target = shared.get(routine);
        if (target == null) {
            Expr body = (Expr) routine.body();
            Kind result = Kind.of(body);
            target = method(routine.name(), routine.parameters(), result, writer -> {
                if (routine.isRecursive()) {
                    writer.context().code.loadConstant(routine.name());
                    writer.invoke(Context.class, "enterRecursion");
                }
                writer.expressions.root(body, result);
                if (routine.isRecursive()) {
                    writer.context().invoke(Context.class, "leaveRecursion");
                }
            });
            shared.put(routine, target);
        }
        return target;
    }

    /** A method that gives a constant's value, and computes it the first time. */
    Target methodFor(Expr.Once once) {
        Target target = shared.get(once.cell());
        if (target == null) {
            target = method("constant", List.of(), Kind.VALUE, writer -> writer.values.once(once));
            shared.put(once.cell(), target);
        }
        return target;
    }

    /** Makes a method invocable as a closure, whose first parameters are captured. */
    int number(Target target, int capturedCount) {
        return dispatch.add(target, capturedCount);
    }

    static Kind kindOf(Expr expr) {
        return Kind.of(expr instanceof Expr.Call call ? (Expr) call.routine().body() : expr);
    }

    private void writeClass(ClassBuilder builder) {
        builder.withSuperclass(BASE).withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_FINAL);
        builder.withMethodBody(ConstantDescs.INIT_NAME, ConstantDescs.MTD_void, ClassFile.ACC_PUBLIC,
                code -> code.aload(0).invokespecial(BASE, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void).return_());
        while (!pending.isEmpty()) {
            Pending next = pending.poll();
            builder.withMethodBody(next.target.name(), next.target.type(), ClassFile.ACC_STATIC, code -> {
                next.body.accept(new MethodWriter(this, code, next.target));
                code.return_(Descriptors.typeKind(next.target.result()));
            });
        }
        dispatch.write(builder, this);
        constants.write(builder);
    }
}
