package org.primed.workbench.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.primed.workbench.internal.help.Block.Run;

/** Reads a page of the manual into blocks. */
final class Markdown {
    private static final Run PLAIN = new Run("", false, false, false, null);

    private final List<Block> blocks = new ArrayList<>();

    private Markdown() {
    }

    static List<Block> read(String text) {
        var page = new Markdown();
        page.addChildren(Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(text), 0, "");
        return page.blocks;
    }

    private void addChildren(Node parent, int depth, String bullet) {
        for (Node child : childrenOf(parent)) {
            add(child, depth, child == parent.getFirstChild() ? bullet : "");
        }
    }

    private void add(Node node, int depth, String bullet) {
        switch (node) {
            case Heading heading -> blocks.add(new Block.Heading(heading.getLevel(), runsOf(heading)));
            case Paragraph lone when lone.getFirstChild() instanceof Image image && image.getNext() == null ->
                blocks.add(new Block.Picture(image.getDestination(),
                        runsOf(image).stream().map(Run::text).collect(Collectors.joining())));
            case Paragraph paragraph -> blocks.add(new Block.Paragraph(depth, bullet, runsOf(paragraph)));
            case FencedCodeBlock code -> blocks.add(new Block.Listing(depth, code.getLiteral().stripTrailing()));
            case IndentedCodeBlock code -> blocks.add(new Block.Listing(depth, code.getLiteral().stripTrailing()));
            case TableBlock table -> blocks.add(new Block.Grid(childrenOf(table).stream()
                    .flatMap(section -> childrenOf(section).stream())
                    .map(row -> childrenOf(row).stream().map(Markdown::runsOf).toList()).toList()));
            case ListBlock list -> {
                int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
                for (Node item : childrenOf(list)) {
                    addChildren(item, depth + 1, list instanceof OrderedList ? number++ + "." : "•");
                }
            }
            default -> addChildren(node, depth, bullet);
        }
    }

    private static List<Run> runsOf(Node node) {
        var runs = new ArrayList<Run>();
        addRuns(node, PLAIN, runs);
        return runs;
    }

    private static void addRuns(Node parent, Run style, List<Run> runs) {
        for (Node node : childrenOf(parent)) {
            switch (node) {
                case Text text -> runs.add(style.withText(text.getLiteral()));
                case HtmlInline html -> runs.add(style.withText(html.getLiteral()));
                case SoftLineBreak _ -> runs.add(style.withText(" "));
                case HardLineBreak _ -> runs.add(style.withText("\n"));
                case Code code -> runs.add(new Run(code.getLiteral(), style.bold(), false, true, style.link()));
                case StrongEmphasis _ -> addRuns(node, new Run("", true, style.italic(), false, style.link()), runs);
                case Emphasis _ -> addRuns(node, new Run("", style.bold(), true, false, style.link()), runs);
                case Link link ->
                    addRuns(node, new Run("", style.bold(), style.italic(), false, link.getDestination()), runs);
                default -> addRuns(node, style, runs);
            }
        }
    }

    private static List<Node> childrenOf(Node parent) {
        var children = new ArrayList<Node>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
