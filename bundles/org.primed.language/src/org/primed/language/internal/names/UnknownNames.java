package org.primed.language.internal.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.Fix;
import org.primed.language.Spelling;
import org.primed.language.internal.report.Problem;
import org.primed.language.internal.report.Words;
import org.primed.language.internal.symbol.DeclaredSymbol;
import org.primed.language.internal.symbol.InstanceSymbol;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.language.term.Symbol;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Operator;
import org.primed.syntax.tree.Unit;

/** Reports a name that is not in scope, with the likeliest cause. */
final class UnknownNames {
    /** Each suggestion looks at every name in scope, so a text full of unknown names gets only this many. */
    private static final int MAX_SUGGESTIONS = 100;

    private final Context context;
    private @Nullable Map<String, Unit> unitsByName;
    private int suggestions;

    UnknownNames(Context context) {
        this.context = context;
    }

    void report(Name name) {
        if (context.module.doubts().cover(name.text()) || reportOrder(name)) {
            return;
        }
        String subject = Words.quoted(name.range().text());
        if (suggestions++ >= MAX_SUGGESTIONS) {
            context.report(Problem.UNDEFINED_NAME, name.range(), subject + " is not defined");
            return;
        }
        List<String> candidates = context.scope.names();
        candidates.addAll(Builtins.CONSTANTS);
        String closest = Operator.spelled(name.text()) == null ? Spelling.closest(name.text(), candidates) : null;
        String shipped = context.imports.shippedModuleDefining(name.text());
        if (shipped == null) {
            suggest(Problem.UNDEFINED_NAME, name, subject + " is not defined" + hiddenIn(name.text()), closest);
        } else {
            Fix extend = new Fix.Extend(shipped);
            context.findings.report(Problem.MISSING_EXTENDS, name.range(), subject + " needs EXTENDS " + shipped,
                    closest == null ? List.of(extend) : List.of(extend, new Fix.Replace(closest)));
        }
    }

    void reportStep(Name name) {
        if (!context.module.doubts().cover(name.text())) {
            context.report(Problem.UNDEFINED_NAME, name.range(), "no step " + Words.quoted(name.range().text())
                    + " is in scope here; a step can be cited in its own proof and by the later steps of its level");
        }
    }

    /** For the {@code Op} of {@code I!Op}. */
    void reportMember(Name name, InstanceSymbol instance) {
        ResolvedModule module = instance.module();
        if (module == null || module.doubts().cover(name.text())) {
            return;
        }
        Symbol member = module.lookup(name.text());
        String subject = Words.quoted(name.range().text());
        if (member == null) {
            List<String> candidates = new ArrayList<>();
            for (Symbol symbol : module.exported()) {
                candidates.add(symbol.name());
            }
            suggest(Problem.UNDEFINED_NAME, name, subject + " is not defined in module " + module.name(),
                    suggestions++ < MAX_SUGGESTIONS ? Spelling.closest(name.text(), candidates) : null);
        } else {
            context.report(Problem.UNDEFINED_NAME, name.range(), member instanceof DeclaredSymbol
                    ? subject + " is a parameter of module " + module.name() + ", which the instance has replaced"
                    : subject + " is LOCAL to module " + module.name());
        }
    }

    void suggest(Problem problem, Name name, String message, @Nullable String closest) {
        if (closest == null) {
            context.report(problem, name.range(), message);
        } else {
            context.findings.report(problem, name.range(), message + "; did you mean " + Words.quoted(closest) + "?",
                    List.of(new Fix.Replace(closest)));
        }
    }

    /** Reports a name that this module introduces, but too late. */
    private boolean reportOrder(Name name) {
        Unit unit = unitsByName().get(name.text());
        if (unit == null) {
            return false;
        }
        Range range = name.range();
        boolean isInside = unit instanceof Unit.OperatorDefinition && unit.range().source() == range.source()
                && unit.range().start() <= range.start() && range.end() <= unit.range().end();
        context.report(Problem.USED_BEFORE_DEFINITION, range, Words.quoted(range.text()) + (isInside
                ? " is used in its own definition, so it needs a RECURSIVE declaration before it"
                : " is used before it is introduced " + Words.place(unit.range(), range)));
        return true;
    }

    private String hiddenIn(String name) {
        for (ResolvedModule module : context.module.named()) {
            Symbol member = module.lookup(name);
            if (member != null && !module.exported().contains(member)) {
                return " here: it is LOCAL to module " + module.name();
            }
        }
        return "";
    }

    private Map<String, Unit> unitsByName() {
        if (unitsByName == null) {
            unitsByName = new HashMap<>();
            for (Unit unit : context.module.syntax().units()) {
                for (Name name : UnitNames.of(unit)) {
                    unitsByName.putIfAbsent(name.text(), unit);
                }
            }
        }
        return unitsByName;
    }
}
