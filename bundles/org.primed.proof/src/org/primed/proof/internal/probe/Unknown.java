package org.primed.proof.internal.probe;

/** Something whose value the search chooses: a NEW name, a variable, or a variable in the next state. */
record Unknown(Kind kind, String name) {
    enum Kind { DECLARED, VARIABLE, PRIMED }

    String text() {
        return kind == Kind.PRIMED ? name + "'" : name;
    }
}
