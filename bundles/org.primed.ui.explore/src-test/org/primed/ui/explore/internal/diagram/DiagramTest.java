package org.primed.ui.explore.internal.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.primed.ui.explore.internal.diagram.Diagram.Box;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;
import org.xml.sax.InputSource;

class DiagramTest {
    private static final String MARKUP = "s = <<\"</text><script/>&\">>";
    private static final Sketch SKETCH = new Sketch(
            List.of(node(4, MARKUP), node(7, "b"), node(9, "c")),
            List.of(edge(4, 7), edge(7, 9), edge(9, 4), edge(9, 9), edge(4, 7)));

    private final Diagram diagram = ElkLayout.of(SKETCH, new Diagram.Metrics(8, 16), () -> false);

    private static Sketch.Node node(int id, String line) {
        return new Sketch.Node(id, List.of(line), id == 4, false, 0);
    }

    private static Sketch.Edge edge(int from, int to) {
        return new Sketch.Edge(from, to, "A" + from, from, false);
    }

    private Box box(int id) {
        return diagram.boxOf(id).orElseThrow();
    }

    private static double distance(Spot spot, Box box) {
        return Math.max(Math.abs(spot.x() - box.centre().x()) - box.width() / 2,
                Math.abs(spot.y() - box.centre().y()) - box.height() / 2);
    }

    @Test
    void laterStatesLieLowerAndArrowsJoinTheirBoxes() {
        assertTrue(box(4).y() + box(4).height() < box(7).y() && box(7).y() + box(7).height() < box(9).y());
        assertEquals(5, diagram.arrows().size());
        for (Diagram.Arrow arrow : diagram.arrows()) {
            assertEquals(0, distance(arrow.route().getFirst(), box(arrow.edge().from())), 2);
            assertEquals(0, distance(arrow.route().getLast(), box(arrow.edge().to())), 2);
        }
    }

    @Test
    void boxesAreFoundByPlaceAndByDirection() {
        assertEquals(Optional.of(box(7)), diagram.boxAt(box(7).centre()));
        assertEquals(Optional.empty(), diagram.boxAt(new Spot(0, 0)));
        assertEquals(Optional.of(box(9)), diagram.next(box(7), 0, 1));
        assertEquals(Optional.empty(), diagram.next(box(4), 0, -1));
    }

    @Test
    void aCancelledLayoutIsEmpty() {
        assertEquals(Diagram.EMPTY, ElkLayout.of(SKETCH, diagram.metrics(), () -> true));
    }

    @Test
    void svgIsWellFormedAndKeepsSpecTextAsText() throws Exception {
        var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new InputSource(new StringReader(Svg.of(diagram))));
        var texts = svg.getElementsByTagName("text");
        assertEquals(List.of("A4", "A7", "A9", "A9", "A4", MARKUP, "b", "c"),
                IntStream.range(0, texts.getLength()).mapToObj(i -> texts.item(i).getTextContent()).toList());
        assertEquals(5, svg.getElementsByTagName("polygon").getLength());
    }

    @Test
    void theViewportZoomsAboutItsPivotFitsAndReveals() {
        var pivot = new Spot(30, 50);
        var viewport = new Viewport(1, 10, 10);
        assertEquals(viewport.toDiagram(pivot), viewport.zoomed(2, pivot).toDiagram(pivot));
        Spot corner = Viewport.fitting(diagram, 100, 100).toWindow(new Spot(diagram.width(), diagram.height()));
        assertEquals(100, Math.max(corner.x(), corner.y()), 0.01);
        assertEquals(viewport, viewport.revealing(box(9), 1000, 1000));
        assertEquals(88, viewport.revealing(box(9), 1000, 100).toWindow(new Spot(0, box(9).y() + box(9).height())).y(),
                0.01);
    }
}
