package org.primed.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.assist.internal.names.Descriptions;
import org.primed.assist.internal.text.Texts;
import org.primed.language.Occurrence;
import org.primed.language.term.Level;
import org.primed.language.term.Symbol;
import org.primed.model.config.Config;
import org.primed.proof.ProofShape;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** The declarations, definitions and proofs of a module, or the statements of a {@code .cfg}. */
public final class Outline {
    private static final int DETAIL_WIDTH = 60;

    public enum Kind { MODULE, CONSTANT, VARIABLE, DEFINITION, ACTION, TEMPORAL, ASSUMPTION, THEOREM, STEP }

    /** {@code range} is the whole item's, and holds {@code nameRange}. The detail may be empty. */
    public record Item(String name, String detail, Kind kind, Range range, Range nameRange, List<Item> children) { }

    private final Map<Integer, Symbol> declared = new HashMap<>();

    private Outline(Snapshot snapshot) {
        snapshot.occurrences().stream().filter(found -> found.role() == Occurrence.Role.DECLARATION)
                .forEach(found -> declared.put(found.range().start(), found.symbol()));
    }

    public static List<Item> of(Snapshot snapshot) {
        if (snapshot.config() instanceof Config config) {
            return config.statements().stream().map(Outline::ofStatement).toList();
        }
        return snapshot.tree() instanceof Unit.Module tree ? new Outline(snapshot).ofUnits(tree.units()) : List.of();
    }

    /** The items and all below them, in the order of the text. */
    public static List<Item> flat(List<Item> items) {
        var all = new ArrayList<Item>();
        var waiting = new ArrayDeque<>(items);
        while (!waiting.isEmpty()) {
            all.add(waiting.pop());
            all.getLast().children().reversed().forEach(waiting::push);
        }
        return all;
    }

    private List<Item> ofUnits(List<Unit> units) {
        var items = new ArrayList<Item>();
        for (Unit unit : units) {
            items.addAll(switch (unit) {
                case Unit.Module module ->
                        List.of(named(module.name(), "", Kind.MODULE, unit, ofUnits(module.units())));
                case Unit.Variables variables -> variables.names().stream()
                        .map(name -> named(name, "", Kind.VARIABLE, name, List.of())).toList();
                case Unit.Constants constants -> constants.declarations().stream()
                        .map(each -> named(each.name(), "", Kind.CONSTANT, each, List.of())).toList();
                case Unit.Definition definition -> List.of(ofDefinition(definition));
                case Unit.Instance instance ->
                        List.of(named(instance.module(), "INSTANCE", Kind.MODULE, unit, List.of()));
                case Unit.Assumption assumption ->
                        List.of(statement(unit, assumption.name(), assumption.body(), Kind.ASSUMPTION, List.of()));
                case Unit.Theorem theorem -> List.of(
                        statement(unit, theorem.name(), theorem.statement(), Kind.THEOREM, ofProof(theorem.proof())));
                case Unit.Recursive _, Unit.UseOrHide _ -> List.<Item>of();
            });
        }
        return items;
    }

    private Item ofDefinition(Unit.Definition definition) {
        if (definition instanceof Unit.InstanceDefinition instance) {
            return named(instance.name(), "INSTANCE " + instance.instance().module().text(), Kind.MODULE, definition,
                    List.of());
        }
        Symbol symbol = declared.get(definition.name().range().start());
        Level level = symbol == null ? Level.CONSTANT : symbol.level();
        Kind kind = level == Level.ACTION ? Kind.ACTION : level == Level.TEMPORAL ? Kind.TEMPORAL : Kind.DEFINITION;
        String parameters = symbol == null ? "" : Descriptions.signature("", Descriptions.parameters(symbol));
        return named(definition.name(), parameters, kind, definition, List.of());
    }

    private List<Item> ofProof(@Nullable Proof proof) {
        var items = new ArrayList<Item>();
        for (Step step : proof instanceof Proof.Steps steps ? steps.steps() : List.<Step>of()) {
            String mark = ProofShape.isUnproved(step) ? "[no proof] " : "";
            items.add(named(step.number(), mark + Texts.brief(step.body().range(), DETAIL_WIDTH), Kind.STEP, step,
                    ofProof(step.proof())));
        }
        return items;
    }

    private static Item statement(Unit unit, @Nullable Name name, Expr claim, Kind kind, List<Item> steps) {
        if (name != null) {
            return named(name, "", kind, unit, steps);
        }
        Range range = unit.range();
        String word = kind == Kind.THEOREM ? "THEOREM" : "ASSUME";
        return new Item(word, Texts.brief(claim.range(), DETAIL_WIDTH), kind, range,
                new Range(range.source(), range.start(), range.start()), steps);
    }

    private static Item named(Name name, String detail, Kind kind, Node node, List<Item> children) {
        return new Item(name.text(), detail, kind, node.range(), name.range(), children);
    }

    private static Item ofStatement(Config.Statement statement) {
        List<Item> entries = Stream.concat(
                statement.names().stream().map(name -> entry(name, Kind.DEFINITION, name.range())),
                statement.bindings().stream().map(each -> entry(each.target(), Kind.CONSTANT, each.range()))).toList();
        Range word = statement.range();
        int end = entries.isEmpty() ? word.end() : entries.getLast().range().end();
        return new Item(word.text(), "", Kind.MODULE, new Range(word.source(), word.start(), end), word, entries);
    }

    private static Item entry(Config.Name name, Kind kind, Range range) {
        return new Item(name.text(), "", kind, range, name.range(), List.of());
    }
}
