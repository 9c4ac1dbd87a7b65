package org.primed.typeset.internal.pdf;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;
import org.primed.typeset.internal.page.Run;
import org.primed.typeset.internal.page.Style;

/** Draws row after row, and starts pages. Distances are in ems: x from the left margin, y up from the baseline. */
final class Pages implements AutoCloseable {
    static final float ROW = 1.28f;
    static final float MARGIN_POINTS = 57;
    private static final float DESCENT = 0.34f;

    private final PDDocument document;
    private final PDRectangle paper;
    private final Fonts fonts;
    private final float em;
    private @Nullable PDPageContentStream page;
    private float bottom;
    private float height;

    Pages(PDDocument document, PDRectangle paper, Fonts fonts, float em) {
        this.document = document;
        this.paper = paper;
        this.fonts = fonts;
        this.em = em;
    }

    float width() {
        return (paper.getWidth() - 2 * MARGIN_POINTS) / em;
    }

    /** Moves down to a new row. */
    void row(float rowHeight) throws IOException {
        if (page == null || bottom - rowHeight * em < MARGIN_POINTS) {
            newPage();
        }
        height = rowHeight;
        bottom -= rowHeight * em;
    }

    /** Leaves space, which is dropped at the end of a page. */
    void skip(float space) {
        bottom -= space * em;
    }

    /** Returns where the text ends. */
    float text(List<Run> runs, float start) throws IOException {
        float x = start;
        for (Run run : runs) {
            for (Fonts.Word word : fonts.words(run)) {
                text(word, x, 1, 0);
                x += word.width();
            }
        }
        return x;
    }

    void text(Fonts.Word word, float x, float scale, float gray) throws IOException {
        PDPageContentStream content = content();
        content.setNonStrokingColor(gray);
        content.beginText();
        content.setFont(word.font(), word.size() * scale * em);
        content.newLineAtOffset(MARGIN_POINTS + x * em, bottom + (DESCENT + word.rise()) * em);
        content.showText(word.text());
        content.endText();
    }

    /** Fills the row's height, and a little more so that no seam shows between rows. */
    void shade(float from, float to, float gray) throws IOException {
        rectangle(from, -DESCENT, to - from, height + 0.03f, gray);
    }

    void rectangle(float x, float y, float across, float up, float gray) throws IOException {
        PDPageContentStream content = content();
        content.setNonStrokingColor(gray);
        content.addRect(MARGIN_POINTS + x * em, bottom + (DESCENT + y) * em, across * em, up * em);
        content.fill();
    }

    @Override
    public void close() throws IOException {
        if (page != null) {
            page.close();
        }
    }

    private PDPageContentStream content() {
        return Objects.requireNonNull(page);
    }

    private void newPage() throws IOException {
        close();
        PDPage sheet = new PDPage(paper);
        document.addPage(sheet);
        page = new PDPageContentStream(document, sheet);
        List<Run> number = List.of(new Run(Style.PROSE, String.valueOf(document.getNumberOfPages())));
        bottom = MARGIN_POINTS / 2;
        text(number, (width() - fonts.width(number)) / 2);
        bottom = paper.getHeight() - MARGIN_POINTS;
    }
}
