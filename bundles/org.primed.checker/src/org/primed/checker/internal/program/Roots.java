package org.primed.checker.internal.program;

import java.util.ArrayList;
import java.util.List;
import org.primed.checker.Violation;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Routine;
import org.primed.checker.internal.value.Val;

/** The routines that a check calls directly. */
final class Roots {
    private final List<Routine> routines = new ArrayList<>();

    int add(String name, List<Local> parameters, Expr body) {
        routines.add(Routine.of(name, parameters, body));
        return routines.size() - 1;
    }

    Formula formula(String name, String what, Expr body, Violation.Kind failure) {
        return new Formula(add(name, List.of(), body), new Val[0], name, what, body.range(), failure);
    }

    List<Routine> routines() {
        return routines;
    }
}
