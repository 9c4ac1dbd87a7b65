package org.primed.assist;

import java.util.List;
import java.util.Optional;
import org.primed.assist.internal.names.Descriptions;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Bound;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Hypothesis;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** What to say of the name in a range. All three texts are plain, and the comment may be empty. */
public record Hover(Range range, String definition, String summary, String comment) {
    private static final int MAX_LINES = 24;

    public static Optional<Hover> at(Snapshot snapshot, int offset) {
        Specification specification = snapshot.specification();
        return specification == null ? Optional.empty() : snapshot.occurrenceAt(offset).map(found -> {
            Symbol symbol = found.symbol();
            return new Hover(found.range(), definition(symbol, specification), Descriptions.summary(symbol),
                    symbol.comment().strip());
        });
    }

    private static String definition(Symbol symbol, Specification specification) {
        Range name = symbol.range();
        List<Node> path = specification.modules().stream().filter(module -> module.source() == name.source())
                .map(module -> module.syntax().pathTo(name.start())).filter(found -> !found.isEmpty()).findFirst()
                .orElse(List.of());
        String signature = Descriptions.signature(name.text(), Descriptions.parameters(symbol));
        return switch (path.size() < 2 ? null : path.get(path.size() - 2)) {
            case Unit.Module _ -> "MODULE " + signature;
            case Unit.Variables _ -> "VARIABLE " + signature;
            case Unit.Theorem theorem -> excerpt(theorem.range(), theorem.statement().range());
            case Step step -> excerpt(step.range(), step.body().range());
            case Unit unit -> excerpt(unit.range(), unit.range());
            case Bound bound -> excerpt(bound.range(), bound.range());
            case Declaration _ when symbol instanceof Symbol.Definition recursive
                    && recursive.body().range().source() == name.source() ->
                    signature + " ==\n" + excerpt(recursive.body().range(), recursive.body().range()).indent(4)
                            .stripTrailing();
            case Declaration declaration when path.get(path.size() - 3) instanceof Hypothesis.New fresh ->
                    excerpt(fresh.range(), fresh.set() == null ? declaration.range() : fresh.range());
            case null, default -> symbol instanceof Symbol.Constant ? "CONSTANT " + signature : signature;
        };
    }

    /** The text from one range through another, moved to the left as a whole. */
    private static String excerpt(Range from, Range through) {
        Source source = from.source();
        String text = " ".repeat(from.column() - 1)
                + source.text().substring(from.start(), Math.max(from.start(), through.end()));
        List<String> lines = text.stripTrailing().stripIndent().lines().limit(MAX_LINES + 1).toList();
        return String.join("\n", lines.subList(0, Math.min(lines.size(), MAX_LINES)))
                + (lines.size() > MAX_LINES ? "\n…" : "");
    }
}
