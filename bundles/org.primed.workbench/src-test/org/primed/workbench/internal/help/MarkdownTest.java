package org.primed.workbench.internal.help;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primed.workbench.internal.help.Block.Run;

class MarkdownTest {
    private static Run plain(String text) {
        return new Run(text, false, false, false, null);
    }

    @Test
    void readsStylesAndLinks() {
        assertEquals(List.of(new Block.Paragraph(0, "", List.of(new Run("a", true, false, false, null), plain(" "),
                new Run("b", false, false, true, "c.md#d")))), Markdown.read("**a**\n[`b`](c.md#d)"));
    }

    @Test
    void readsNestedListsListingsTablesAndPictures() {
        assertEquals(List.of(
                new Block.Paragraph(1, "3.", List.of(plain("one"))),
                new Block.Paragraph(2, "•", List.of(plain("two"))),
                new Block.Listing(0, "x = 1"),
                new Block.Grid(List.of(List.of(List.of(plain("h"))), List.of(List.of(plain("c"))))),
                new Block.Picture("images/p.png", "What")),
                Markdown.read("3. one\n   - two\n\n```\nx = 1\n```\n\n| h |\n| - |\n| c |\n\n![What](images/p.png)"));
    }

    @Test
    void anchorsAreThoseOfCodeHostingSites() {
        assertEquals("why-the-cfg-file",
                ((Block.Heading) Markdown.read("## Why? The `.cfg` file").getFirst()).anchor());
    }

    @Test
    void narrowColumnsKeepTheirWidth() {
        assertArrayEquals(new int[] {225, 50, 225}, ColumnWidths.share(new int[] {900, 50, 400}, 500));
        assertArrayEquals(new int[] {90, 50}, ColumnWidths.share(new int[] {90, 50}, 500));
    }
}
