package org.primed.cli.internal.dump;

import org.primed.checker.CheckEvent;

/** The form of a file that grows as a check goes on. */
interface Layout {
    default String opening() {
        return "";
    }

    /** Empty for an event that adds nothing. */
    String text(CheckEvent event);

    default String closing() {
        return "";
    }
}
