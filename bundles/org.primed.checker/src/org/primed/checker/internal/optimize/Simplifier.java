package org.primed.checker.internal.optimize;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.form.Analysis;
import org.primed.checker.internal.form.Bits;
import org.primed.checker.internal.form.Expr;
import org.primed.checker.internal.form.Facts;
import org.primed.checker.internal.form.Local;
import org.primed.checker.internal.form.Node;
import org.primed.checker.internal.form.Nodes;
import org.primed.checker.internal.form.Routine;
import org.primed.checker.internal.form.Step;
import org.primed.checker.internal.runtime.Context;
import org.primed.checker.internal.runtime.OnceCell;
import org.primed.syntax.Range;

/**
 * Copies the lowered form with fresh locals. On the way it expands small routines, turns what the others capture into
 * parameters, and passes by value each argument that is cheap or certainly needed.
 */
final class Simplifier {
    private static final int INLINED_SIZE = 24;
    private static final int INLINED_COST = 24;

    /** The locals that may hold a thunk. */
    final Set<Local> lazy = Collections.newSetFromMap(new IdentityHashMap<>());
    final LetPlacer lets;
    private final Analysis analysis;
    private final Folder folder;
    private final Map<List<?>, Routine> versions = new LinkedHashMap<>();
    private final Map<OnceCell, Expr> constants = new IdentityHashMap<>();
    /** What each local of the original has become: a constant, a variable, or a read of its copy. */
    private Map<Local, Expr> copies = new IdentityHashMap<>();

    Simplifier(Analysis analysis, Context context) {
        this.analysis = analysis;
        this.folder = new Folder(analysis, context);
        this.lets = new LetPlacer(analysis, lazy);
    }

    Collection<Routine> routines() {
        return versions.values();
    }

    /** The copy of a routine that takes thunks at the given positions among its {@link #inputsOf inputs}. */
    Routine version(Routine original, Bits lazyPositions) {
        List<?> key = List.of(original, lazyPositions);
        Routine known = versions.get(key);
        if (known != null) {
            return known;
        }
        Map<Local, Expr> outer = copies;
        copies = new IdentityHashMap<>();
        var parameters = new ArrayList<Local>();
        for (Local input : inputsOf(original)) {
            Local copy = rename(input, original.body().range());
            if (lazyPositions.has(parameters.size())) {
                lazy.add(copy);
            }
            parameters.add(copy);
        }
        var routine = new Routine(original.name(), parameters, original.isRecursive());
        versions.put(key, routine);
        Facts facts = analysis.of(original);
        analysis.assume(routine, new Facts(Bits.NONE, Bits.NONE, facts.current(), facts.next(), facts.effect(),
                facts.size(), facts.cost()));
        routine.define(simplify(original.body()));
        copies = outer;
        return routine;
    }

    /** A routine's parameters, then what it captures. */
    private List<Local> inputsOf(Routine routine) {
        var inputs = new ArrayList<>(routine.parameters());
        inputs.addAll(analysis.locals(analysis.of(routine).locals().without(routine.parameters())));
        return inputs;
    }

    private Node simplify(Node node) {
        return switch (node) {
            case Expr.Constant _, Expr.Variable _, Expr.Fail _ -> node;
            case Expr.Read read -> read(read);
            case Expr.Let let -> bind(let.local(), (Expr) simplify(let.value()), () -> simplify(let.body()));
            case Step.Bind let -> bind(let.local(), (Expr) simplify(let.value()), () -> simplify(let.body()));
            case Expr.Call call -> call(call, call.routine(), call.arguments());
            case Step.Invoke call -> call(call, call.routine(), call.arguments());
            case Expr.Once once -> once(once);
            default -> folder.fold(Rewrites.apply(copy(node), analysis));
        };
    }

    private Node copy(Node node) {
        var bound = new ArrayList<Local>();
        List<Node> children = Nodes.children(node);
        var copied = new ArrayList<Node>(children.size());
        for (Node child : children) {
            if (copied.size() == children.size() - 1) {
                for (Local local : Nodes.bound(node)) {
                    bound.add(rename(local, node.range()));
                }
            }
            copied.add(simplify(child));
        }
        return Nodes.with(node, bound, copied);
    }

    private Local rename(Local original, Range range) {
        Local copy = analysis.newLocal(original.name());
        copies.put(original, new Expr.Read(range, copy, false));
        return copy;
    }

    private Expr read(Expr.Read read) {
        Expr copy = Objects.requireNonNull(copies.get(read.local()), read.local().name());
        return copy instanceof Expr.Read renamed ? new Expr.Read(read.range(), renamed.local(), read.force()) : copy;
    }

    private Node bind(Local local, Expr value, Supplier<Node> body) {
        Expr content = value instanceof Expr.Delay delay ? delay.body() : value;
        // A variable that is read at once may be used in another state, so only a delayed read can move.
        if (content instanceof Expr.Constant || content instanceof Expr.Read read && (content != value || !read.force()
                || !lazy.contains(read.local())) || content instanceof Expr.Variable && content != value) {
            copies.put(local, content);
            return body.get();
        }
        Local copy = rename(local, value.range());
        if (value instanceof Expr.Delay) {
            lazy.add(copy);
            return folder.fold(lets.place(copy, content, body.get()));
        }
        return folder.fold(Nodes.let(copy, value, body.get()));
    }

    private Node call(Node call, Routine callee, List<Expr> given) {
        var arguments = new ArrayList<Expr>();
        for (Expr argument : given) {
            Expr copy = (Expr) simplify(argument);
            arguments.add(copy instanceof Expr.Variable ? new Expr.Delay(copy.range(), copy) : copy);
        }
        Facts facts = analysis.of(callee);
        if (!callee.isRecursive() && facts.size() <= INLINED_SIZE && facts.cost() <= INLINED_COST) {
            return inline(callee, arguments, 0);
        }
        List<Local> inputs = inputsOf(callee);
        for (Local captured : inputs.subList(given.size(), inputs.size())) {
            arguments.add(read(new Expr.Read(call.range(), captured, false)));
        }
        Bits lazyPositions = Bits.NONE;
        for (int i = 0; i < arguments.size(); i++) {
            Expr byValue = byValue(arguments.get(i), facts.forces(inputs.get(i)));
            if (byValue == null) {
                lazyPositions = lazyPositions.or(Bits.of(i));
            } else {
                arguments.set(i, byValue);
            }
        }
        Routine version = version(callee, lazyPositions);
        return call instanceof Step ? new Step.Invoke(call.range(), version, arguments)
                : folder.fold(new Expr.Call(call.range(), version, arguments));
    }

    private Node inline(Routine callee, List<Expr> arguments, int position) {
        return position == arguments.size() ? simplify(callee.body())
                : bind(callee.parameters().get(position), arguments.get(position),
                        () -> inline(callee, arguments, position + 1));
    }

    /** Null where the argument has to stay lazy. */
    private @Nullable Expr byValue(Expr argument, boolean needed) {
        if (argument instanceof Expr.Read read && !read.force()) {
            return needed || !lazy.contains(read.local()) ? new Expr.Read(read.range(), read.local(), true) : null;
        }
        if (argument instanceof Expr.Delay delay) {
            return needed && analysis.of(delay.body()).isPure() || lets.cannotFail(delay.body()) ? delay.body() : null;
        }
        return argument;
    }

    private Expr once(Expr.Once once) {
        Expr copy = constants.get(once.cell());
        if (copy == null) {
            Expr body = (Expr) simplify(once.body());
            copy = body instanceof Expr.Constant ? body
                    : new Expr.Once(once.range(), once.cell(), body instanceof Expr.Once inner
                            && analysis.of(once.body()).isPure() && folder.made(inner) ? inner.body() : body);
            constants.put(once.cell(), copy);
        }
        return copy;
    }
}
