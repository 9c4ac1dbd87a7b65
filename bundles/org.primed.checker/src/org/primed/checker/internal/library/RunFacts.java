package org.primed.checker.internal.library;

import java.time.Instant;
import java.util.List;
import org.primed.checker.CheckEvent;
import org.primed.checker.CheckOptions;
import org.primed.checker.internal.machine.Program;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;
import org.primed.language.term.Symbol;
import org.primed.model.ResolvedModel;
import org.primed.syntax.Range;

/** What TLCGet tells about the run and the model. */
record RunFacts(Call call, ResolvedModel model, CheckOptions options) {
    /** Specs compare this with the date of a feature that they need, so it is that of the TLC that Primed follows. */
    private static final String REVISION_DATE = "2026-04-01T00:00:00Z";

    Val get(String key) {
        return switch (key) {
            case "diameter" -> count(isSimulation() ? statistics().behaviours() : statistics().depth());
            case "distinct" -> count(statistics().distinct());
            case "generated" -> count(statistics().generated());
            case "queue" -> count(statistics().queued());
            case "duration" -> count(statistics().elapsed().toSeconds());
            case "stats" -> stats();
            case "config" -> config();
            case "spec" -> spec();
            case "action" -> action();
            case "revision" -> revision();
            default -> throw call.mustBe(0, "a natural number, a string that starts with \"s:\", or one of \"level\", "
                    + "\"diameter\", \"distinct\", \"generated\", \"queue\", \"duration\", \"stats\", \"config\", "
                    + "\"spec\", \"action\", \"revision\", \"all\" and \"all:named\"");
        };
    }

    private Val stats() {
        CheckEvent.Statistics statistics = statistics();
        RecordBuilder stats = record().with("generated", orMinusOne(statistics.generated()))
                .with("duration", orMinusOne(statistics.elapsed().toSeconds()))
                .with("worker", Registers.workerOf(call.host()));
        if (isSimulation()) {
            return stats.with("traces", orMinusOne(statistics.behaviours())).build();
        }
        return stats.with("distinct", orMinusOne(statistics.distinct())).with("queue", orMinusOne(statistics.queued()))
                .with("diameter", statistics.depth()).build();
    }

    private Val config() {
        RecordBuilder config = record().with("deadlock", BoolVal.of(model.checksDeadlock()))
                .with("worker", options.workers).with("seed", String.valueOf(options.seed))
                .with("fingerprint", String.valueOf(options.fingerprintIndex));
        return switch (options.search) {
            case CheckOptions.Search.BreadthFirst _ -> config.with("mode", "bfs").build();
            case CheckOptions.Search.DepthFirst(int depth) -> config.with("mode", "dfid").with("depth", depth).build();
            case CheckOptions.Search.Simulation(long behaviours, int depth, long aril) -> config
                    .with("mode", "simulate").with("depth", depth == Integer.MAX_VALUE ? -1 : depth)
                    .with("traces", orMinusOne(behaviours)).with("aril", String.valueOf(aril)).build();
        };
    }

    private Val spec() {
        List<Program.Named> actions = call.host().actions();
        int inits = Math.min(1, actions.size());
        return record().with("inits", places(actions.subList(0, inits)))
                .with("actions", places(actions.subList(inits, actions.size())))
                .with("variables", symbols(model.specification().root().variables()))
                .with("invariants", symbols(model.invariants()))
                .with("impliedtemporals", symbols(model.properties()))
                .with("constraints", symbols(model.constraints()))
                .with("actionconstraints", symbols(model.actionConstraints())).build();
    }

    private Val action() {
        Program.Named action = call.host().action();
        return action == null ? record().with("name", "UnnamedAction").build()
                : place(call.universe(), action.name(), action.range());
    }

    private Val revision() {
        return record().with("timestamp", (int) Instant.parse(REVISION_DATE).getEpochSecond())
                .with("date", REVISION_DATE).with("tag", "primed").with("count", 0).build();
    }

    /** A name with its place in the spec, as the record that TLC makes of it. */
    static Val place(Universe universe, String name, Range range) {
        Val location = new RecordBuilder(universe).with("module", range.source().moduleName())
                .with("beginLine", range.line()).with("beginColumn", range.column())
                .with("endLine", range.endLine()).with("endColumn", range.endColumn()).build();
        return new RecordBuilder(universe).with("name", name).with("location", location).build();
    }

    private Val symbols(List<? extends Symbol> symbols) {
        return places(symbols.stream().map(symbol -> new Program.Named(symbol.name(), symbol.range())).toList());
    }

    private Val places(List<Program.Named> formulas) {
        var places = new ValBuffer();
        for (Program.Named formula : formulas) {
            places.add(place(call.universe(), formula.name(), formula.range()));
        }
        return places.toSet(call.universe());
    }

    private Val count(long count) {
        if (count < 0) {
            throw call.failure("a simulation does not count " + call.value(0));
        }
        if (count > Integer.MAX_VALUE) {
            throw call.failure("the count " + count + " exceeds 2147483647");
        }
        return call.universe().integer((int) count);
    }

    /** One count that overflows must not make the rest of a record useless. */
    private static int orMinusOne(long count) {
        return count > Integer.MAX_VALUE ? -1 : (int) count;
    }

    private boolean isSimulation() {
        return options.search instanceof CheckOptions.Search.Simulation;
    }

    private CheckEvent.Statistics statistics() {
        return call.host().statistics();
    }

    private RecordBuilder record() {
        return new RecordBuilder(call.universe());
    }
}
