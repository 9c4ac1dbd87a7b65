package org.primed.cli;

import org.primed.checker.Trace;
import org.primed.cli.internal.dump.TraceModule;
import org.primed.cli.internal.json.TraceJson;

/** The forms in which a trace is saved. Each has the states as they are shown, so through any ALIAS. */
public enum TraceFormat {
    /** A module that defines the trace as a sequence of records. */
    TLA,
    /** The shape of TLC's {@code -dumpTrace json}. */
    JSON,
    /** The Informal Trace Format of Apalache and Quint. */
    ITF;

    /** {@code name} is that of the file, without its extension. */
    public String write(Trace trace, String name) {
        return switch (this) {
            case TLA -> TraceModule.ofTrace(trace, name);
            case JSON -> TraceJson.tlc(trace);
            case ITF -> TraceJson.itf(trace);
        };
    }
}
