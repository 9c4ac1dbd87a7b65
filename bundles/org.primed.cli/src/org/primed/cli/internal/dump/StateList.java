package org.primed.cli.internal.dump;

import org.primed.checker.CheckEvent;
import org.primed.cli.StateText;

/** The states of {@code -dump}, numbered as they are found. */
final class StateList implements Layout {
    private long count;

    @Override
    public String text(CheckEvent event) {
        return event instanceof CheckEvent.StateFound found
                ? "State " + ++count + ":\n" + StateText.of(found.state()) + "\n\n" : "";
    }
}
