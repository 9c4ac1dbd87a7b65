package org.primed.checker.internal.compile;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Opcode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.primed.checker.internal.form.Facts;
import org.primed.checker.internal.form.Kind;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Values;

/** One method under construction: its locals, its size so far, and the instructions that all emitters need. */
final class MethodWriter {
    static final int SMALLEST_OUTLINED = 6;
    /** In nodes, of roughly ten bytes each. */
    private static final int BUDGET = 120;

    final Compiler compiler;
    final CodeBuilder code;
    final ExprEmitter expressions = new ExprEmitter(this);
    final ValueEmitter values = new ValueEmitter(this);
    final LoopEmitter loops = new LoopEmitter(this);
    final StepEmitter steps = new StepEmitter(this);
    private final String hint;
    private final Map<Local, Slot> slots = new IdentityHashMap<>();
    private int used;

    private record Slot(int index, Kind kind) { }

    MethodWriter(Compiler compiler, CodeBuilder code, Compiler.Target target) {
        this.compiler = compiler;
        this.code = code;
        this.hint = target.name().substring(0, target.name().indexOf('$'));
        for (int i = 0; i < target.parameters().size(); i++) {
            slots.put(target.parameters().get(i), new Slot(i + 1, Kind.VALUE));
        }
    }

    /** What to name this method's offshoots after, for profiles. */
    String hint() {
        return hint;
    }

    /** Whether code of this size goes into a method of its own. What no method could hold whole is begun here. */
    boolean isTooLarge(int size) {
        return size >= SMALLEST_OUTLINED && used + (size > BUDGET ? BUDGET / 2 : size) > BUDGET;
    }

    void spend(int nodes) {
        used += nodes;
    }

    Facts facts(Node node) {
        return compiler.analysis.of(node);
    }

    List<Local> freeLocals(Node node) {
        return compiler.analysis.locals(facts(node).locals());
    }

    /** Pops a value into a local of the lowered form. */
    void bind(Local local, Kind kind) {
        slots.put(local, new Slot(save(kind), kind));
    }

    Kind load(Local local) {
        Slot slot = Objects.requireNonNull(slots.get(local), local.name());
        code.loadLocal(Descriptors.typeKind(slot.kind), slot.index);
        return slot.kind;
    }

    Kind kindOf(Local local) {
        return Objects.requireNonNull(slots.get(local), local.name()).kind;
    }

    /** Pops a value into a new JVM local, and returns its index. */
    int save(Kind kind) {
        int index = code.allocateLocal(Descriptors.typeKind(kind));
        code.storeLocal(Descriptors.typeKind(kind), index);
        return index;
    }

    MethodWriter context() {
        code.aload(0);
        return this;
    }

    MethodWriter universe() {
        return constant(compiler.universe);
    }

    MethodWriter constant(Object value) {
        compiler.constants.load(code, value);
        return this;
    }

    /** Pushes the current or the next state. */
    MethodWriter row(boolean next) {
        code.aload(0).getfield(Descriptors.CONTEXT, next ? "next" : "state", Descriptors.VALS);
        return this;
    }

    MethodWriter invoke(Class<?> owner, String name) {
        invoke(code, compiler, owner, name);
        return this;
    }

    /** Calls a generated method with this method's values of its parameters. */
    void call(Compiler.Target target) {
        context();
        for (Local parameter : target.parameters()) {
            convert(load(parameter), Kind.VALUE);
        }
        code.invokestatic(Compiler.GENERATED, target.name(), target.type());
        spend(1 + target.parameters().size() / 2);
    }

    /** Pushes an array of what the locals hold. */
    void capture(List<Local> locals) {
        code.loadConstant(locals.size()).anewarray(Descriptors.VAL);
        for (int i = 0; i < locals.size(); i++) {
            code.dup().loadConstant(i);
            convert(load(locals.get(i)), Kind.VALUE);
            code.aastore();
        }
        spend(1 + locals.size());
    }

    /** Pushes a closure or a thunk of a method, whose first parameters are {@code captured}. */
    void close(Compiler.Target target, List<Local> captured, boolean thunk) {
        code.getstatic(Compiler.GENERATED, Compiler.INSTANCE, Compiler.BASE)
                .loadConstant(compiler.number(target, captured.size()));
        context().capture(captured);
        invoke(CompiledCode.class, thunk ? "thunk" : "closure");
    }

    void convert(Kind from, Kind to) {
        convert(code, compiler, from, to);
    }

    static void convert(CodeBuilder code, Compiler compiler, Kind from, Kind to) {
        if (from == to) {
            return;
        }
        if (from == Kind.INTEGER) {
            compiler.constants.load(code, compiler.universe);
            invoke(code.swap(), compiler, Universe.class, "integer");
        } else if (from == Kind.BOOLEAN) {
            invoke(code, compiler, BoolVal.class, "of");
        }
        if (to != Kind.VALUE) {
            invoke(code, compiler, Values.class, to == Kind.INTEGER ? "integer" : "truth");
        }
    }

    private static void invoke(CodeBuilder code, Compiler compiler, Class<?> owner, String name) {
        Descriptors.Callee callee = compiler.descriptors.method(owner, name);
        code.invoke(callee.isStatic() ? Opcode.INVOKESTATIC : Opcode.INVOKEVIRTUAL, callee.owner(), name, callee.type(),
                false);
    }
}
