package org.primed.checker.internal.compile;

import java.lang.classfile.ClassBuilder;
import java.lang.classfile.ClassFile;
import java.lang.classfile.CodeBuilder;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Val;

/** The objects that generated code refers to. Each is a static final field, which the JIT treats as a constant. */
final class ConstantFields {
    private final Map<Object, Integer> numbers = new IdentityHashMap<>();
    private final List<Object> values = new ArrayList<>();
    private final List<ClassDesc> types = new ArrayList<>();

    void load(CodeBuilder code, Object value) {
        Integer number = numbers.get(value);
        if (number == null) {
            number = values.size();
            numbers.put(value, number);
            values.add(value);
            types.add(value instanceof Val && !(value instanceof SetVal) ? Descriptors.VAL
                    : Descriptors.of(value.getClass()));
        }
        code.getstatic(Compiler.GENERATED, name(number), types.get(number));
    }

    Object[] values() {
        return values.toArray();
    }

    void write(ClassBuilder builder) {
        int flags = ClassFile.ACC_STATIC | ClassFile.ACC_FINAL;
        builder.withField(Compiler.INSTANCE, Compiler.BASE, flags);
        for (int i = 0; i < values.size(); i++) {
            builder.withField(name(i), types.get(i), flags);
        }
        builder.withMethodBody(ConstantDescs.CLASS_INIT_NAME, ConstantDescs.MTD_void, ClassFile.ACC_STATIC, code -> {
            code.new_(Compiler.GENERATED).dup()
                    .invokespecial(Compiler.GENERATED, ConstantDescs.INIT_NAME, ConstantDescs.MTD_void)
                    .putstatic(Compiler.GENERATED, Compiler.INSTANCE, Compiler.BASE);
            code.ldc(Compiler.GENERATED).invokestatic(Compiler.BASE, "constantsOf",
                    MethodTypeDesc.of(ConstantDescs.CD_Object.arrayType(), ConstantDescs.CD_Class));
            for (int i = 0; i < values.size(); i++) {
                code.dup().loadConstant(i).aaload().checkcast(types.get(i))
                        .putstatic(Compiler.GENERATED, name(i), types.get(i));
            }
            code.return_();
        });
    }

    private static String name(int number) {
        return "C" + number;
    }
}
