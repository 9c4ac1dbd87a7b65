package org.primed.checker.internal.compile;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.primed.checker.internal.form.Kind;

/** Writes {@link CompiledCode#invoke}: a switch over the numbered methods, in two levels so that each stays small. */
final class Dispatch {
    private static final int GROUP_BITS = 5;
    private static final MethodTypeDesc TYPE = MethodTypeDesc.of(Descriptors.VAL, ConstantDescs.CD_int,
            Descriptors.CONTEXT, Descriptors.VALS, Descriptors.VALS);

    private final List<Compiler.Target> targets = new ArrayList<>();
    private final List<Integer> capturedCounts = new ArrayList<>();

    int add(Compiler.Target target, int capturedCount) {
        targets.add(target);
        capturedCounts.add(capturedCount);
        return targets.size() - 1;
    }

    void write(ClassBuilder builder, Compiler compiler) {
        int groups = (targets.size() - 1 >> GROUP_BITS) + 1;
        builder.withMethodBody("invoke", TYPE, ClassFile.ACC_PROTECTED, code -> {
            code.iload(1).loadConstant(GROUP_BITS).ishr();
            cases(code, 0, groups, group -> code.iload(1).aload(2).aload(3).aload(4)
                    .invokestatic(Compiler.GENERATED, "group" + group, TYPE));
        });
        for (int group = 0; group < groups; group++) {
            int first = group << GROUP_BITS;
            builder.withMethodBody("group" + group, TYPE, ClassFile.ACC_STATIC, code -> {
                code.iload(0);
                cases(code, first, Math.min(first + (1 << GROUP_BITS), targets.size()),
                        number -> call(code, number, compiler));
            });
        }
    }

    private void call(CodeBuilder code, int number, Compiler compiler) {
        Compiler.Target target = targets.get(number);
        int captured = capturedCounts.get(number);
        code.aload(1);
        for (int i = 0; i < target.parameters().size(); i++) {
            code.aload(i < captured ? 2 : 3).loadConstant(i < captured ? i : i - captured).aaload();
        }
        code.invokestatic(Compiler.GENERATED, target.name(), target.type());
        MethodWriter.convert(code, compiler, target.result(), Kind.VALUE);
    }

    /** Switches on the number on the stack. The last case is the default. */
    private static void cases(CodeBuilder code, int from, int to, Consumer<Integer> body) {
        var cases = new ArrayList<SwitchCase>();
        for (int number = from; number < to; number++) {
            cases.add(SwitchCase.of(number, code.newLabel()));
        }
        code.tableswitch(from, to - 1, cases.getLast().target(), cases);
        for (SwitchCase arm : cases) {
            code.labelBinding(arm.target());
            body.accept(arm.caseValue());
            code.areturn();
        }
    }
}
