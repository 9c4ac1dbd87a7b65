package org.primed.cli;

import java.util.function.Consumer;
import org.primed.checker.CheckEvent;
import org.primed.syntax.FileException;

/** Writes the files that flags such as {@code -dump} ask for, from all the events of one check. */
public interface OutputFiles extends Consumer<CheckEvent>, AutoCloseable {
    /** Whether something could not be written. {@link #close} then says what. */
    boolean hasFailed();

    @Override
    void close() throws FileException;
}
