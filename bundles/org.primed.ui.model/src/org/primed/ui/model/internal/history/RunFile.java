package org.primed.ui.model.internal.history;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent;
import org.primed.checker.Trace;
import org.primed.checker.Violation;
import org.primed.cli.EventJson;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.ui.model.internal.report.Notice;
import org.primed.ui.model.internal.report.RunReport;
import org.primed.ui.model.internal.report.Verdict;

/**
 * A run as lines of JSON: a head, which is all that the list of runs reads; a body; and then events. The model's or
 * configuration's own file is stored with an empty path, so that a run outlives its renaming.
 */
final class RunFile {
    static final int FORMAT = 1;

    private final Gson gson = new Gson();
    private final Path own;

    private record Head(int format, long started, String headline, Map<String, String> digests) { }

    private record Body(RunReport.Status status, RunReport.Setup setup, String output, long violations,
            RunReport.@Nullable Collisions collisions, @Nullable String checkpoint, List<Text> inputs,
            List<Text> otherSources, List<Note> notices) { }

    private record Text(String name, @Nullable String path, String text) { }

    private record Note(boolean error, String message, @Nullable String source, int start, int end) { }

    RunFile(Path own) {
        this.own = own;
    }

    void write(RunRecord run, Writer out) throws IOException {
        RunReport report = run.report();
        var digests = new LinkedHashMap<String, String>();
        Changes.digests(run.inputs()).forEach((file, digest) -> digests.put(stored(file), digest));
        out.write(gson.toJson(new Head(FORMAT, run.started().toEpochMilli(), Verdict.of(report).headline(), digests)));
        List<Text> others = ranges(report).map(Range::source).distinct()
                .filter(source -> !run.inputs().contains(source)).map(this::text).toList();
        out.write("\n" + gson.toJson(new Body(report.status(), report.setup(), report.output(),
                report.violationCount(), report.collisions(), Objects.toString(report.checkpoint(), null),
                run.inputs().stream().map(this::text).toList(), others,
                report.notices().stream().map(RunFile::note).toList())));
        var events = new ArrayList<CheckEvent>(List.of(report.coverage()));
        report.progress().forEach(sample -> events.add(new CheckEvent.Progress(sample)));
        report.violations().forEach(violation -> events.add(new CheckEvent.Violated(violation)));
        for (CheckEvent event : events) {
            out.write("\n" + EventJson.write(event));
        }
    }

    RunSummary readSummary(BufferedReader in) throws IOException {
        Head head = line(in, Head.class);
        if (head.format() != FORMAT || head.headline() == null || head.digests() == null) {
            throw new IOException("it is not in format " + FORMAT);
        }
        var digests = new HashMap<Path, String>();
        head.digests().forEach((file, digest) -> digests.put(restored(file), digest));
        return new RunSummary(Instant.ofEpochMilli(head.started()), head.headline(), digests);
    }

    RunRecord read(BufferedReader in) throws IOException {
        Instant started = readSummary(in).started();
        Body body = line(in, Body.class);
        if (Stream.of(body.status(), body.setup(), body.output(), body.inputs(), body.otherSources(), body.notices())
                .anyMatch(Objects::isNull) || body.setup().scope() == null || body.setup().origin() == null) {
            throw new IOException("it is damaged");
        }
        List<Source> inputs = body.inputs().stream().map(this::source).toList();
        var sources = new HashMap<String, Source>();
        Stream.concat(inputs.stream(), body.otherSources().stream().map(this::source))
                .forEach(source -> sources.putIfAbsent(source.name(), source));
        var coverage = new CheckEvent.Coverage(List.of(), List.of());
        var progress = new ArrayList<CheckEvent.Statistics>();
        var violations = new ArrayList<Violation>();
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            switch (EventJson.read(line, sources::get)) {
                case CheckEvent.Coverage counts -> coverage = counts;
                case CheckEvent.Progress sample -> progress.add(sample.statistics());
                case CheckEvent.Violated violated -> violations.add(violated.violation());
                default -> throw new IOException("it is damaged");
            }
        }
        if (violations.isEmpty() != (body.violations() == 0)) {
            throw new IOException("its violations are missing");
        }
        List<Notice> notices = body.notices().stream().map(note -> new Notice(note.error(), note.message(),
                sources.get(note.source()) instanceof Source at ? new Range(at, note.start(), note.end()) : null))
                .toList();
        return new RunRecord(started, new RunReport(body.status(), body.setup(), progress, coverage, body.output(),
                notices, violations, body.violations(), body.collisions(),
                body.checkpoint() == null ? null : Path.of(body.checkpoint())), inputs);
    }

    private <T> T line(BufferedReader in, Class<T> type) throws IOException {
        try {
            T value = gson.fromJson(in.readLine(), type);
            if (value == null) {
                throw new IOException("it ends too soon");
            }
            return value;
        } catch (JsonParseException damaged) {
            throw new IOException("it is damaged", damaged);
        }
    }

    private static Stream<Range> ranges(RunReport report) {
        var ranges = new ArrayList<@Nullable Range>();
        report.notices().forEach(notice -> ranges.add(notice.range()));
        report.coverage().actions().forEach(action -> ranges.add(action.range()));
        report.coverage().expressions().forEach(expression -> ranges.add(expression.range()));
        for (Violation violation : report.violations()) {
            ranges.addAll(violation.places());
            violation.trace().steps().forEach(step -> ranges.add(step.action() == null ? null : step.action().range()));
            if (violation.trace().ending() instanceof Trace.Ending.Loop loop) {
                ranges.add(loop.action().range());
            }
        }
        return ranges.stream().filter(Objects::nonNull);
    }

    private static Note note(Notice notice) {
        return notice.range() instanceof Range range
                ? new Note(notice.isError(), notice.message(), range.source().name(), range.start(), range.end())
                : new Note(notice.isError(), notice.message(), null, 0, 0);
    }

    private Text text(Source source) {
        return new Text(source.name(), source.path() instanceof Path file ? stored(file) : null, source.text());
    }

    private Source source(Text text) {
        return new Source(text.name(), text.path() == null ? null : restored(text.path()), text.text());
    }

    private String stored(Path file) {
        return file.equals(own) ? "" : file.toString();
    }

    private Path restored(String file) {
        return file.isEmpty() ? own : Path.of(file);
    }
}
