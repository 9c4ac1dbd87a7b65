package org.primed.ui.model.internal.history;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.primed.syntax.FileException;
import org.primed.ui.model.internal.run.Target;

/** The latest runs of each target, kept under one folder, away from the user's specs. */
public final class RunHistory {
    static final int KEPT = 20;
    private static final String EXTENSION = ".jsonl.gz";

    private final Path root;

    public RunHistory(Path root) {
        this.root = root;
    }

    /** Newest first. A file that is damaged, or of another format, is left alone and not listed. */
    public List<RunSummary> list(Target target) {
        var summaries = new ArrayList<RunSummary>();
        for (Path file : files(target)) {
            try (InputStream bytes = Files.newInputStream(file); BufferedReader in = reader(bytes)) {
                summaries.add(new RunFile(target.file()).readSummary(in));
            } catch (IOException unreadable) {
                continue;
            }
        }
        summaries.sort(Comparator.comparing(RunSummary::started).reversed());
        return summaries;
    }

    public RunRecord read(Target target, Instant started) throws FileException {
        Path file = file(target, started);
        try (InputStream bytes = Files.newInputStream(file); BufferedReader in = reader(bytes)) {
            return new RunFile(target.file()).read(in);
        } catch (IOException failure) {
            throw new FileException("read the run in", file, failure);
        }
    }

    public void add(Target target, RunRecord run) throws FileException {
        Path file = file(target, run.started());
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try {
            Files.createDirectories(folder(target));
            try (Writer out = new BufferedWriter(new OutputStreamWriter(
                    new GZIPOutputStream(Files.newOutputStream(partial)), StandardCharsets.UTF_8))) {
                new RunFile(target.file()).write(run, out);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            for (RunSummary old : list(target).stream().skip(KEPT).toList()) {
                Files.deleteIfExists(file(target, old.started()));
            }
        } catch (IOException failure) {
            throw new FileException("keep the run in", file, failure);
        }
    }

    /** Replaces any runs that {@code to} has. */
    public void move(Target from, Target to) throws FileException {
        if (Files.isDirectory(folder(from))) {
            clear(to);
            try {
                Files.createDirectories(folder(to));
                for (Path file : files(from)) {
                    Files.move(file, folder(to).resolve(file.getFileName()));
                }
            } catch (IOException failure) {
                throw new FileException("move the runs in", folder(from), failure);
            }
        }
    }

    public void clear(Target target) throws FileException {
        try {
            for (Path file : files(target)) {
                Files.deleteIfExists(file);
            }
        } catch (IOException failure) {
            throw new FileException("delete the runs in", folder(target), failure);
        }
    }

    /** A name for the target that is fit for a file or a key. */
    public static String key(Target target) {
        return Changes.digest(target.file() + "\n" + target.spec());
    }

    private List<Path> files(Target target) {
        try (Stream<Path> files = Files.list(folder(target))) {
            return files.filter(file -> file.toString().endsWith(EXTENSION)).toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private Path folder(Target target) {
        return root.resolve(key(target));
    }

    private Path file(Target target, Instant started) {
        return folder(target).resolve(started.toEpochMilli() + EXTENSION);
    }

    private static BufferedReader reader(InputStream bytes) throws IOException {
        return new BufferedReader(new InputStreamReader(new GZIPInputStream(bytes), StandardCharsets.UTF_8));
    }
}
