package org.primed.ui.explore.internal.console;

import java.util.ArrayList;
import java.util.List;

/** The lines entered so far, for the up and down keys. */
final class History {
    private final List<String> lines = new ArrayList<>();
    private int position;
    private String draft = "";

    void add(String line) {
        lines.remove(line);
        lines.add(line);
        position = lines.size();
    }

    /** The line that many places on; past the newest comes what the user had begun to type. */
    String move(int places, String typed) {
        if (position == lines.size()) {
            draft = typed;
        }
        position = Math.clamp(position + places, 0, lines.size());
        return position == lines.size() ? draft : lines.get(position);
    }
}
