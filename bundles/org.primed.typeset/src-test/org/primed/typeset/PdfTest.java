package org.primed.typeset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.primed.syntax.Source;

class PdfTest {
    @Test
    void formulasBecomeSymbolsAndCommentsStayText() throws IOException {
        try (PDDocument document = Loader.loadPDF(Typesetter.pdf(Samples.showcase(), TypesetOptions.DEFAULT))) {
            String text = new PDFTextStripper().getText(document).replaceAll("\\s", "");
            for (String expected : List.of("MODULEShowcase", "∀p∈Proc:p≠0", "⟨1⟩2.QEDBY⟨1⟩1DEFSpec", "loop:while(n<3)",
                    "\\input{secret}\\end{document}", "café,Straße,α≤β,привет,[U+6F22].", "“50%of$x_1\\\\/\\\\")) {
                assertTrue(text.contains(expected), expected);
            }
        }
    }

    @Test
    void theBulletsOfAListLineUp() throws IOException {
        List<TextPosition> glyphs = glyphs("Wide(iii, WWW) == /\\ x\n                  /\\ \\/ y\n\n"
                + "                     \\/ z\n                  /\\ w");
        List<Float> outer = lefts(glyphs, "∧");
        List<Float> inner = lefts(glyphs, "∨");
        assertEquals(Collections.nCopies(3, outer.getFirst()), outer);
        assertEquals(Collections.nCopies(2, inner.getFirst()), inner);
        assertTrue(outer.getFirst() < inner.getFirst());
    }

    @Test
    void longLinesAndManyLinesStayOnThePaper() throws IOException {
        List<TextPosition> glyphs = glyphs("A == " + "q + ".repeat(90) + "1 \\* " + "q ".repeat(300) + "\n"
                + "B == " + "q".repeat(300) + "\n" + " ".repeat(300) + "q\n" + "q == 1\n".repeat(200));
        assertEquals(90 + 300 + 300 + 1 + 200, lefts(glyphs, "q").size());
        assertTrue(glyphs.stream().allMatch(glyph -> glyph.getEndX() < glyph.getPageWidth() - 50
                && glyph.getY() < glyph.getPageHeight() - 20));
    }

    @Test
    void anEmptyFileGivesOnePage() throws IOException {
        try (PDDocument document =
                Loader.loadPDF(Typesetter.pdf(new Source("M.tla", null, ""), TypesetOptions.DEFAULT))) {
            assertEquals(1, document.getNumberOfPages());
        }
    }

    private static List<Float> lefts(List<TextPosition> glyphs, String character) {
        return glyphs.stream().filter(glyph -> glyph.getUnicode().equals(character)).map(TextPosition::getX).toList();
    }

    private static List<TextPosition> glyphs(String body) throws IOException {
        List<TextPosition> glyphs = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(Typesetter.pdf(Samples.module(body), TypesetOptions.DEFAULT))) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    glyphs.add(glyph);
                }
            }.getText(document);
        }
        return glyphs;
    }
}
