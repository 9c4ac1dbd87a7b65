package org.primed.checker.internal.form;

/** A bound name or a parameter. Its number is unique in a program. */
public final class Local {
    private final int number;
    private final String name;

    Local(int number, String name) {
        this.number = number;
        this.name = name;
    }

    public int number() {
        return number;
    }

    public String name() {
        return name;
    }
}
