package org.primed.cli.internal.dump;

import org.primed.checker.CheckEvent;
import org.primed.cli.EventJson;

/** The graph of {@code -dump json}: an array of state and transition events, one on each line. */
final class JsonGraph implements Layout {
    private String separator = "\n";

    @Override
    public String opening() {
        return "[";
    }

    @Override
    public String text(CheckEvent event) {
        if (!(event instanceof CheckEvent.StateFound || event instanceof CheckEvent.TransitionFound)) {
            return "";
        }
        String text = separator + EventJson.write(event);
        separator = ",\n";
        return text;
    }

    @Override
    public String closing() {
        return "\n]\n";
    }
}
