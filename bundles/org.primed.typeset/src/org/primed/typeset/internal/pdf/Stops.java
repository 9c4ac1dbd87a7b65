package org.primed.typeset.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.primed.typeset.internal.page.Line;

/** Where the cells that line up start, in ems from the left margin. */
final class Stops {
    private record Use(Line.Text line, int index) {
        Line.Placed placed() {
            return line.cells().get(index);
        }
    }

    private final Map<Integer, Float> positions = new HashMap<>();
    private final Fonts fonts;

    Stops(List<Line> lines, Fonts fonts) throws IOException {
        this.fonts = fonts;
        List<Use> uses = new ArrayList<>();
        for (Line line : lines) {
            if (line instanceof Line.Text text) {
                IntStream.range(0, text.cells().size()).mapToObj(index -> new Use(text, index))
                        .filter(use -> use.placed().stop() != 0).forEach(uses::add);
            }
        }
        // A stop depends only on those to its left.
        uses.sort(Comparator.comparingInt(use -> use.placed().cell().column()));
        for (Use use : uses) {
            float before = end(use.line().cells().subList(0, use.index()));
            positions.put(use.placed().stop(), start(use.placed(), before));
        }
    }

    /** Where a cell starts if the one before it ends at {@code x}. */
    float start(Line.Placed placed, float x) {
        return Math.max(x + (float) placed.space(), positions.getOrDefault(placed.stop(), 0f));
    }

    /** Where the first cells of a line end. */
    float end(List<Line.Placed> cells) throws IOException {
        float x = 0;
        for (Line.Placed placed : cells) {
            x = start(placed, x) + fonts.width(placed.cell().runs());
        }
        return x;
    }
}
