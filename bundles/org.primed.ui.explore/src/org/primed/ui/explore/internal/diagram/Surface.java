package org.primed.ui.explore.internal.diagram;

import java.util.List;
import org.primed.ui.explore.internal.diagram.Diagram.Spot;

/** What a diagram is drawn on: the screen, a PNG or an SVG. Colours are 0xRRGGBB. */
public interface Surface {
    /** With rounded corners; a thickness of 0 leaves the border out. */
    void box(Spot corner, double width, double height, int fill, int border, int thickness);

    void line(List<Spot> points, int colour, int thickness);

    void polygon(List<Spot> points, int colour);

    /** One line, in the fixed-width font. */
    void text(Spot corner, String text, int colour);
}
