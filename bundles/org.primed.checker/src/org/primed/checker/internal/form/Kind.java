package org.primed.checker.internal.form;

import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.IntVal;

/** How compiled code holds a value. */
public enum Kind {
    VALUE, INTEGER, BOOLEAN;

    /** What an expression certainly yields. Calls are not followed. */
    public static Kind of(Expr expr) {
        return switch (expr) {
            case Expr.Primitive primitive -> primitive.op().result;
            case Expr.Constant constant -> constant.value() instanceof IntVal ? INTEGER
                    : constant.value() instanceof BoolVal ? BOOLEAN : VALUE;
            case Expr.Junction _, Expr.Enabled _, Expr.Generate _ -> BOOLEAN;
            case Expr.Loop loop ->
                    loop.kind() == Expr.Looping.FOR_ALL || loop.kind() == Expr.Looping.EXISTS ? BOOLEAN : VALUE;
            case Expr.If choice -> {
                Kind then = of(choice.then());
                yield then != VALUE && then == of(choice.otherwise()) ? then : VALUE;
            }
            case Expr.Let let -> of(let.body());
            case Expr.Counted counted -> of(counted.body());
            default -> VALUE;
        };
    }
}
