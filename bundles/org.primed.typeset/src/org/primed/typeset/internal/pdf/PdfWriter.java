package org.primed.typeset.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.primed.typeset.TypesetOptions;
import org.primed.typeset.internal.page.Cell;
import org.primed.typeset.internal.page.Line;
import org.primed.typeset.internal.page.Run;
import org.primed.typeset.internal.page.Style;

/** Draws lines into a PDF. */
public final class PdfWriter {
    private static final float PADDING = 0.3f;
    private static final float HALF_ROW = 0.5f;
    private static final float HANG = 2;
    private static final float MIN_ROOM = 10;
    private static final float MIN_SCALE = 0.75f;
    private static final double FITTING_SHARE = 0.98;
    private static final float STROKE = 0.045f;
    private static final float AXIS = 0.27f;
    private static final float TICK = 0.6f;

    private final TypesetOptions options;
    private final Fonts fonts;
    private final Stops stops;
    private final Pages pages;

    private PdfWriter(TypesetOptions options, Fonts fonts, Stops stops, Pages pages) {
        this.options = options;
        this.fonts = fonts;
        this.stops = stops;
        this.pages = pages;
    }

    public static byte[] write(String title, List<Line> lines, TypesetOptions options) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Primed");
            PDRectangle paper = options.paper() == TypesetOptions.Paper.A4 ? PDRectangle.A4 : PDRectangle.LETTER;
            Fonts fonts = new Fonts(document);
            Stops stops = new Stops(lines, fonts);
            float em = typeSize(lines, stops, paper.getWidth() - 2 * Pages.MARGIN_POINTS, options.pointSize());
            try (Pages pages = new Pages(document, paper, fonts, em)) {
                PdfWriter writer = new PdfWriter(options, fonts, stops, pages);
                pages.row(0);
                for (Line line : lines) {
                    writer.line(line);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    /** Smaller type is easier to read than wrapped formulas, but a few long lines do not shrink all the rest. */
    private static float typeSize(List<Line> lines, Stops stops, float textWidth, float wanted) throws IOException {
        List<Float> widths = new ArrayList<>(List.of(0f));
        for (Line line : lines) {
            if (line instanceof Line.Text text) {
                widths.add(stops.end(text.cells().stream().takeWhile(placed -> !placed.cell().comment()).toList()));
            }
        }
        Collections.sort(widths);
        float usualWidth = widths.get((int) ((widths.size() - 1) * FITTING_SHARE));
        return Math.clamp(textWidth / (usualWidth + HANG), wanted * MIN_SCALE, wanted);
    }

    private void line(Line line) throws IOException {
        switch (line) {
            case Line.Blank _ -> pages.skip(Pages.ROW * HALF_ROW);
            case Line.Rule rule -> rule(rule);
            case Line.Text text -> text(text);
        }
    }

    private void rule(Line.Rule rule) throws IOException {
        startRow(rule);
        float width = pages.width();
        float gap = rule.title().isEmpty() ? 0 : fonts.width(rule.title()) + 1;
        float side = Math.max(0, (width - gap) / 2);
        pages.rectangle(0, AXIS, side, STROKE, 0);
        pages.rectangle(width - side, AXIS, side, STROKE, 0);
        pages.text(rule.title(), side + 0.5f);
        float tickBottom = switch (rule.edge()) {
            case TOP -> AXIS - TICK;
            case MIDDLE -> AXIS - TICK / 2;
            case BOTTOM -> AXIS;
        };
        pages.rectangle(0, tickBottom, STROKE, TICK, 0);
        pages.rectangle(width - STROKE, tickBottom, STROKE, TICK, 0);
    }

    private void text(Line.Text line) throws IOException {
        if (line.isPadding()) {
            pages.row(Pages.ROW * HALF_ROW);
        } else {
            startRow(line);
        }
        float x = 0;
        float hang = -1;
        boolean wrapped = false;
        for (Line.Placed placed : line.cells()) {
            float start = wrapped ? x + (float) placed.space() : stops.start(placed, x);
            if (hang < 0 && !placed.cell().runs().isEmpty()) {
                start = Math.min(start, pages.width() - MIN_ROOM);
                hang = Math.min(start + HANG, pages.width() - MIN_ROOM);
            }
            float width = fonts.width(placed.cell().runs());
            // Breaking early at a space keeps a comma or bracket with the word before it.
            float needed = Math.min(width + (placed.space() > 0 ? HANG : 0), MIN_ROOM);
            if (start + needed > pages.width() && x > hang && hang >= 0) {
                pages.row(Pages.ROW);
                start = hang;
                wrapped = true;
            }
            x = placed.cell().comment() ? comment(placed.cell(), start, placed == line.cells().getLast())
                    : words(placed.cell(), start, Math.max(0, hang));
        }
    }

    private float comment(Cell cell, float start, boolean last) throws IOException {
        float end = last ? pages.width() : Math.min(pages.width(), start + fonts.width(cell.runs()) + 2 * PADDING);
        pages.shade(start, end, (float) options.grayLevel());
        return words(cell, start + PADDING, start + PADDING) + PADDING;
    }

    /** Draws a cell, going on at {@code hang} in further rows if it must, and returns where it ends. */
    private float words(Cell cell, float start, float hang) throws IOException {
        float x = start;
        for (Run run : cell.runs()) {
            for (Fonts.Word word : fonts.words(run)) {
                if (x + word.width() > pages.width() && x > hang) {
                    pages.row(Pages.ROW);
                    x = hang;
                    if (cell.comment()) {
                        pages.shade(hang - PADDING, pages.width(), (float) options.grayLevel());
                    }
                }
                // A word that is wider than a row shrinks to fit.
                float scale = Math.min(1, (pages.width() - x) / word.width());
                pages.text(word, x, scale, 0);
                x += word.width() * scale;
            }
        }
        return x;
    }

    private void startRow(Line line) throws IOException {
        pages.row(Pages.ROW);
        if (options.lineNumbers() && line.number() > 0) {
            Fonts.Word number = fonts.words(new Run(Style.PROSE, String.valueOf(line.number()))).getFirst();
            pages.text(number, -1 - number.width() * MIN_SCALE, MIN_SCALE, 0.45f);
        }
    }
}
