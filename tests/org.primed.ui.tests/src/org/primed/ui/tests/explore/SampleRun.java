package org.primed.ui.tests.explore;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.State;
import org.primed.checker.Violation;
import org.primed.language.Loader;
import org.primed.model.ResolvedModel;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.Explorer;
import org.primed.ui.explore.StateGraph;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Ui;

/** A real check of a spec with its .cfg, by one worker, which notes what the views ask of it. */
final class SampleRun implements ExploredRun {
    final List<State> startedFrom = new ArrayList<>();
    private final String name;
    private final CheckOptions options = new CheckOptions();
    private final StateGraph graph = new StateGraph();
    private @Nullable ResolvedModel model;
    private List<String> expressions = List.of();

    SampleRun(Path folder, String name) {
        this.name = name;
        options.workers = 1;
        options.memoryBudget = 128L << 20;
        try {
            Path file = folder.resolve(name + ".cfg");
            var resolution = ConfigResolution.of(Config.parse(new Source(name + ".cfg", file, Files.readString(file))),
                    new Loader(List.of()).load(folder.resolve(name + ".tla")));
            model = Objects.requireNonNull(resolution.model(), resolution.diagnostics()::toString);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Of a module M that extends Naturals and has the variable n. */
    static SampleRun of(String definitions, String config) {
        return new SampleRun(Folders.create(Map.of("M.cfg", config, "M.tla",
                "---- MODULE M ----\nEXTENDS Naturals\nVARIABLE n\n" + definitions + "\n====\n")), "M");
    }

    static SampleRun overtaking() {
        return new SampleRun(Folders.openExample("AlternatingBit"), "Overtaking");
    }

    static SampleRun spinLock() {
        return new SampleRun(Folders.openExample("SpinLock"), "SpinLock");
    }

    SampleRun recordingGraph() {
        options.recordsGraph = true;
        return this;
    }

    SampleRun continuing() {
        options.continuesAfterViolation = true;
        return this;
    }

    List<Violation> check() {
        var violations = new ArrayList<Violation>();
        Checker.check(Objects.requireNonNull(model), options).run(graph.andThen(event -> {
            if (event instanceof CheckEvent.Violated(Violation violation)) {
                violations.add(violation);
            }
        }));
        return violations;
    }

    SampleRun show() {
        return show(check());
    }

    SampleRun show(List<Violation> violations) {
        Explorer.show(Ui.page(), this, violations);
        Ui.settle();
        return this;
    }

    /** As when the spec has been broken since. */
    void loseModel() {
        model = null;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable ResolvedModel model() {
        return model;
    }

    @Override
    public CheckOptions options() {
        return options;
    }

    @Override
    public @Nullable StateGraph graph() {
        return options.recordsGraph ? graph : null;
    }

    @Override
    public List<String> traceExpressions() {
        return expressions;
    }

    @Override
    public void saveTraceExpressions(List<String> saved) {
        expressions = saved;
    }

    @Override
    public void startRunFrom(State state) {
        startedFrom.add(state);
    }

    @Override
    public boolean revealInModel(Range range) {
        return false;
    }
}
