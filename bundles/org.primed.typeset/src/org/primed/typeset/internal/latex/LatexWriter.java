package org.primed.typeset.internal.latex;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.primed.typeset.TypesetOptions;
import org.primed.typeset.internal.page.Line;

/** Writes lines as calls of the macros in preamble.tex. */
public final class LatexWriter {
    private static final int MAX_BLOCK = 100;

    private final StringBuilder out = new StringBuilder();
    private final TypesetOptions options;
    private int blockLines;

    private LatexWriter(TypesetOptions options) {
        this.options = options;
    }

    public static String write(List<Line> lines, TypesetOptions options) {
        LatexWriter writer = new LatexWriter(options);
        writer.begin();
        lines.forEach(writer::line);
        writer.endBlock();
        return writer.out.append(lines.isEmpty() ? "\\null\n" : "").append("\\end{document}\n").toString();
    }

    private void begin() {
        out.append("\\documentclass[").append(options.paper() == TypesetOptions.Paper.A4 ? "a4" : "letter")
                .append("paper]{article}\n");
        try (InputStream preamble = Objects.requireNonNull(LatexWriter.class.getResourceAsStream("preamble.tex"))) {
            out.append(new String(preamble.readAllBytes(), StandardCharsets.US_ASCII));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out.append(String.format(Locale.ROOT, "\\definecolor{tlashade}{gray}{%.2f}\n\\begin{document}\n"
                + "\\fontsize{%d}{%.1f}\\selectfont\n", options.grayLevel(), options.pointSize(),
                options.pointSize() * 1.25));
    }

    private void line(Line line) {
        String number = "{" + (options.lineNumbers() && line.number() > 0 ? line.number() : "") + "}";
        if (!(line instanceof Line.Text) || blockLines == MAX_BLOCK) {
            endBlock();
        }
        switch (line) {
            case Line.Blank _ -> out.append("\\tlaskip\n");
            case Line.Rule rule -> out.append(switch (rule.edge()) {
                case TOP -> "\\tlatop" + number + "{" + LatexText.of(rule.title()) + "}\n";
                case MIDDLE -> "\\tlamiddle" + number + "\n";
                case BOTTOM -> "\\tlabottom" + number + "\n";
            });
            case Line.Text text -> {
                out.append(blockLines++ == 0 ? "\\tlablock{%\n" : "");
                text(text, number);
            }
        }
    }

    private void text(Line.Text line, String number) {
        StringBuilder pending = new StringBuilder();
        String ending = "\\tlaline" + number;
        for (Line.Placed placed : line.cells()) {
            if (placed.space() > 0) {
                pending.append(String.format(Locale.ROOT, "\\tlagap{%.2f}", placed.space()));
            }
            if (placed.stop() != 0) {
                flush(pending);
                out.append("\\tlastop{").append(placed.stop()).append('}');
            }
            String text = LatexText.of(placed.cell().runs());
            if (!placed.cell().comment()) {
                pending.append(text);
            } else if (placed != line.cells().getLast()) {
                pending.append("\\tlainline{").append(text).append('}');
            } else {
                ending = line.isPadding() ? "\\tlapadding" : "\\tlacomment" + number + "{" + text + "}";
            }
        }
        flush(pending);
        out.append(ending).append("%\n");
    }

    private void flush(StringBuilder pending) {
        if (!pending.isEmpty()) {
            out.append("\\tla{").append(pending).append('}');
            pending.setLength(0);
        }
    }

    private void endBlock() {
        out.append(blockLines > 0 ? "}\n" : "");
        blockLines = 0;
    }
}
