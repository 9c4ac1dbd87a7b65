package org.primed.typeset.internal.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.primed.typeset.internal.page.Run;
import org.primed.typeset.internal.page.Style;

/** The embedded DejaVu fonts of one document, each loaded when it is first needed. */
final class Fonts {
    private static final String FOLDER = "net/sf/jasperreports/fonts/dejavu/";
    private static final String SYMBOLS = "DejaVuSans";
    private static final float SCRIPT_SCALE = 0.75f;
    private static final float GLYPH_SPACE = 1000;

    /** Text in a font that has all its characters. Sizes and distances are in ems of the main type. */
    record Word(PDType0Font font, String text, float size, float rise, float width) {
    }

    private record Face(PDType0Font font, CmapLookup characters) {
        boolean has(int character) {
            return !Character.isISOControl(character) && characters.getGlyphId(character) != 0;
        }
    }

    private final PDDocument document;
    private final Map<String, Face> faces = new HashMap<>();
    private final Map<Run, List<Word>> known = new HashMap<>();

    Fonts(PDDocument document) {
        this.document = document;
    }

    /** A run in pieces, between which a line can break: one after each space, and at each change of font. */
    List<Word> words(Run run) throws IOException {
        List<Word> words = known.get(run);
        if (words == null) {
            words = split(run);
            known.put(run, words);
        }
        return words;
    }

    float width(List<Run> runs) throws IOException {
        float width = 0;
        for (Run run : runs) {
            for (Word word : words(run)) {
                width += word.width();
            }
        }
        return width;
    }

    private List<Word> split(Run run) throws IOException {
        List<Word> words = new ArrayList<>();
        Face main = face(fileName(run.style()));
        Face current = main;
        StringBuilder text = new StringBuilder();
        for (int character : Normalizer.normalize(run.text(), Normalizer.Form.NFC).codePoints().toArray()) {
            Face face = main.has(character) || !face(SYMBOLS).has(character) ? main : face(SYMBOLS);
            if (!text.isEmpty() && (face != current || text.charAt(text.length() - 1) == ' ')) {
                words.add(word(current, text.toString(), run));
                text.setLength(0);
            }
            current = face;
            text.append(face.has(character) ? Character.toString(character) : Run.placeholder(character));
        }
        if (!text.isEmpty()) {
            words.add(word(current, text.toString(), run));
        }
        return words;
    }

    private static Word word(Face face, String text, Run run) throws IOException {
        float size = scale(run.style()) * (run.shift() == Run.Shift.NONE ? 1 : SCRIPT_SCALE);
        float rise = switch (run.shift()) {
            case NONE -> 0;
            case DOWN -> -0.2f;
            case UP -> 0.35f;
        };
        return new Word(face.font(), text, size, rise, face.font().getStringWidth(text) / GLYPH_SPACE * size);
    }

    /** DejaVu is large for its size, and keywords imitate small capitals. */
    private static float scale(Style style) {
        return switch (style) {
            case KEYWORD -> 0.78f;
            case FIGURE -> 0.82f;
            case STRING, LABEL, PROSE -> 0.88f;
            default -> 0.92f;
        };
    }

    private static String fileName(Style style) {
        return switch (style) {
            case NAME -> "DejaVuSerifCondensed-Italic";
            case KEYWORD -> "DejaVuSerif";
            case PLUSCAL_KEYWORD -> "DejaVuSerifCondensed-Bold";
            case LABEL -> "DejaVuSansCondensed-Bold";
            case STRING -> "DejaVuSansCondensed";
            case FIGURE -> "DejaVuSansMono";
            case SYMBOL -> SYMBOLS;
            case BOLD_SYMBOL -> "DejaVuSans-Bold";
            case PLAIN, PROSE -> "DejaVuSerifCondensed";
        };
    }

    private Face face(String name) throws IOException {
        Face face = faces.get(name);
        if (face == null) {
            try (InputStream file = open(FOLDER + name + ".ttf")) {
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
                // Ligatures would change widths, and the text that a reader can search and copy.
                font.setEnableGsub(false);
                document.registerTrueTypeFontForClosing(font);
                face = new Face(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup());
            }
            faces.put(name, face);
        }
        return face;
    }

    /** The fonts' bundle exports no package, so in the IDE only the platform's own URLs reach into it. */
    private static InputStream open(String resource) throws IOException {
        InputStream onClassPath = Fonts.class.getResourceAsStream("/" + resource);
        return onClassPath != null ? onClassPath
                : URI.create("platform:/plugin/net.sf.jasperreports.fonts/" + resource).toURL().openStream();
    }
}
