package org.primed.checker.internal.library;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Functions;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** The natives of module SVG. */
record SvgOperators(SpecFiles files) {
    @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "SVGElemToString" -> operator.pure(call -> call.universe().string(toXml(call)));
            case "SVGSerialize" -> operator.with(Effect.VOLATILE, this::write);
            case "NodeOfRingNetwork" -> operator.pure(SvgOperators::pointOnRing);
            case "NodesOfDirectedMultiGraph" -> operator.pure(SvgOperators::layOut);
            default -> null;
        };
    }

    private Val write(Call call) {
        String name = call.string(1) + Texts.tla(call.value(2)) + ".svg";
        return IoOperators.tryToWrite(call, files, name, toXml(call).getBytes(StandardCharsets.UTF_8));
    }

    private static String toXml(Call call) {
        var xml = new StringBuilder();
        append(call.universe(), call.value(0), xml);
        return xml.toString();
    }

    private static void append(Universe universe, Val element, StringBuilder xml) {
        String tag = Values.string(Functions.apply(element, universe.string("name")));
        xml.append('<').append(tag);
        FunVal attributes = Functions.table(Functions.apply(element, universe.string("attrs")));
        for (int i = 0; i < attributes.values.length; i++) {
            xml.append(' ').append(Values.string(attributes.domain.elements[i]).replace('_', '-'))
                    .append("='").append(escaped(attributes.values[i]).replace("'", "&apos;")).append('\'');
        }
        xml.append('>').append(escaped(Functions.apply(element, universe.string("innerText"))));
        for (Val child : Functions.table(Functions.apply(element, universe.string("children"))).values) {
            append(universe, child, xml);
        }
        xml.append("</").append(tag).append('>');
    }

    /** Only the brackets of tuples, since specs put entities and markup of their own in their text. */
    private static String escaped(Val text) {
        return Texts.unquoted(text).replace("<<", "&lt;&lt;").replace(">>", "&gt;&gt;");
    }

    private static Val pointOnRing(Call call) {
        if (call.integer(4) <= 0) {
            throw call.mustBe(4, "a positive integer");
        }
        double turn = 2 * Math.PI / call.integer(4) * call.integer(3);
        int radius = call.integer(2);
        return point(call, call.integer(0) + radius * StrictMath.cos(turn),
                call.integer(1) + radius * StrictMath.sin(turn));
    }

    private static Val layOut(Call call) {
        Digraph graph = Digraph.of(call.universe(), call.finiteSet(0), call.finiteSet(1));
        double width = Values.integer(call.field(2, "view_width"));
        double height = Values.integer(call.field(2, "view_height"));
        List<BitSet> rows = graph.layers();
        Val[] points = new Val[graph.nodes.size()];
        for (int row = 0; row < rows.size(); row++) {
            int[] nodes = rows.get(row).stream().toArray();
            for (int column = 0; column < nodes.length; column++) {
                points[nodes[column]] =
                        point(call, width * (column + 0.5) / nodes.length, height * (row + 0.5) / rows.size());
            }
        }
        return FunVal.of(graph.nodes, points);
    }

    private static Val point(Call call, double x, double y) {
        return new RecordBuilder(call.universe()).with("x", (int) x).with("y", (int) y).build();
    }
}
