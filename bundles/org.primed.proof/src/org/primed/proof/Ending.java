package org.primed.proof;

/** A way to write the proof. The earlier are the likelier to be wanted. */
public enum Ending {
    CASES("Write a step for each case"),
    INVARIANCE("Write the skeleton of an invariance proof"),
    INDUCTION("Write a case for each action"),
    CONJUNCTS("Write a step for each conjunct of the goal"),
    SUFFICES("Write only SUFFICES and QED");

    private final String description;

    Ending(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
