package org.primed.checker.internal.form;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lowered definition. The body of one from a LET may read locals of its surroundings. */
public final class Routine {
    private final String name;
    private final List<Local> parameters;
    private final boolean recursive;
    private @Nullable Node body;

    public Routine(String name, List<Local> parameters, boolean recursive) {
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.recursive = recursive;
    }

    public static Routine of(String name, List<Local> parameters, Expr body) {
        var routine = new Routine(name, parameters, false);
        routine.define(body);
        return routine;
    }

    public String name() {
        return name;
    }

    public List<Local> parameters() {
        return parameters;
    }

    public boolean isRecursive() {
        return recursive;
    }

    /** The body comes later than the routine, since it may call it. */
    public void define(Node definition) {
        body = definition;
    }

    public boolean isDefined() {
        return body != null;
    }

    public Node body() {
        return Objects.requireNonNull(body, name);
    }
}
