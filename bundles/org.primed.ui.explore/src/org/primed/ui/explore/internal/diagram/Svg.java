package org.primed.ui.explore.internal.diagram;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.primed.ui.explore.internal.Palette;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;

/** Writes a diagram as SVG, in the light colours. */
public final class Svg implements Surface {
    /** A fixed-width character's share of the font's size. */
    private static final double CHARACTER_WIDTH = 0.6;

    private final StringBuilder out = new StringBuilder();
    private final Diagram.Metrics metrics;

    private Svg(Diagram.Metrics metrics) {
        this.metrics = metrics;
    }

    public static String of(Diagram diagram) {
        var svg = new Svg(diagram.metrics());
        svg.write("<svg xmlns='http://www.w3.org/2000/svg' width='%.0f' height='%.0f' viewBox='0 0 %1$.0f %2$.0f'"
                + " font-family='monospace' font-size='%.1f' xml:space='preserve'>",
                diagram.width(), diagram.height(), diagram.metrics().characterWidth() / CHARACTER_WIDTH);
        svg.write("<rect width='100%%' height='100%%' fill='white'/>");
        new Drawing(diagram, Palette.LIGHT, -1).drawOn(svg);
        svg.write("</svg>");
        return svg.out.toString();
    }

    @Override
    public void box(Spot corner, double width, double height, int fill, int border, int thickness) {
        write("<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' rx='5' fill='#%06x' stroke='#%06x'"
                + " stroke-width='%d'/>", corner.x(), corner.y(), width, height, fill, border, thickness);
    }

    @Override
    public void line(List<Spot> points, int colour, int thickness) {
        write("<polyline points='%s' fill='none' stroke='#%06x' stroke-width='%d'/>", list(points), colour, thickness);
    }

    @Override
    public void polygon(List<Spot> points, int colour) {
        write("<polygon points='%s' fill='#%06x'/>", list(points), colour);
    }

    @Override
    public void text(Spot corner, String text, int colour) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
                .replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", "?");
        write("<text x='%.1f' y='%.1f' fill='#%06x'>%s</text>", corner.x(), corner.y() + 0.78 * metrics.lineHeight(),
                colour, escaped);
    }

    private void write(String format, Object... arguments) {
        out.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }

    private static String list(List<Spot> points) {
        return points.stream().map(spot -> String.format(Locale.ROOT, "%.1f,%.1f", spot.x(), spot.y()))
                .collect(Collectors.joining(" "));
    }
}
