package org.primed.cli;

import java.io.IOException;
import java.util.function.Function;
import org.primed.checker.CheckEvent;
import org.primed.cli.internal.json.EventReader;
import org.primed.cli.internal.json.EventWriter;
import org.primed.syntax.Source;

/** Events as the lines of {@code primed check -json}. One that is read back is equal, but for time under 1 ms. */
public final class EventJson {
    private EventJson() {
    }

    /** One line, without its end. */
    public static String write(CheckEvent event) {
        return EventWriter.event(event).toString();
    }

    /** {@code sources} gives the text that was checked, by {@link Source#name}. */
    public static CheckEvent read(String line, Function<String, Source> sources) throws IOException {
        return new EventReader(sources).read(line);
    }
}
