package org.primed.cli.internal.report;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import org.primed.checker.CheckEvent;
import org.primed.checker.Value;
import org.primed.cli.internal.Commands;
import org.primed.cli.internal.flags.Flags;
import org.primed.cli.internal.json.EventWriter;
import org.primed.cli.internal.json.ValueJson;
import org.primed.language.Specification;
import org.primed.syntax.Diagnostic;

/** The output of {@code -json}. */
record JsonReport(PrintWriter out, Flags flags) implements Report {
    @Override
    public void begin() {
        write(EventWriter.line("begin", "tool", Commands.VERSION));
    }

    @Override
    public void parsed(Specification specification) {
        specification.diagnostics().forEach(this::diagnostic);
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        if (diagnostic.isError() || !flags.hidesWarnings) {
            write(EventWriter.line("diagnostic", "severity", diagnostic.isError() ? "error" : "warning",
                    "code", diagnostic.code(), "message", diagnostic.message(),
                    "range", EventWriter.range(diagnostic.range())));
        }
    }

    @Override
    public void error(String message) {
        write(EventWriter.line("error", "message", message));
    }

    @Override
    public void evaluated(Value value) {
        write(EventWriter.line("evaluated", "value", ValueJson.EXACT.value(value)));
    }

    @Override
    public void event(CheckEvent event) {
        if (!(event instanceof CheckEvent.Warning && flags.hidesWarnings)) {
            write(EventWriter.event(event));
        }
    }

    @Override
    public int end(int status) {
        write(EventWriter.line("end", "exitStatus", status));
        return status;
    }

    private void write(JsonObject line) {
        out.println(line);
        out.flush();
    }
}
