package org.primed.syntax.internal.parser;

import org.primed.syntax.Source;
import org.primed.syntax.internal.Problems;
import org.primed.syntax.internal.lexer.Columns;
import org.primed.syntax.internal.lexer.Lexeme;

/** Warns where a bulleted list would have another shape in an editor with narrower tabs. */
final class TabCheck {
    private static final int NARROWEST_TAB = 2;

    private TabCheck() {
    }

    static void compare(Scope list, Lexeme next, Problems problems) {
        Source source = problems.source();
        Lexeme bullet = list.opener;
        if (list.isWarnedOfTabs || next == bullet || next.terminal.mayFollowUnit()) {
            return;
        }
        for (int width = NARROWEST_TAB; width < Columns.TAB_WIDTH; width *= 2) {
            int shift = Columns.withTabWidth(source, next, width) - Columns.withTabWidth(source, bullet, width);
            if (place(shift, next, bullet) != place(next.column - bullet.column, next, bullet)) {
                list.isWarnedOfTabs = true;
                problems.warning(Problems.Kind.TABS, next.start, next.end,
                        "Tabs decide how this line relates to the list that starts on line " + source.line(bullet.start)
                                + "; tab stops are taken to be " + Columns.TAB_WIDTH + " columns apart, so use spaces");
                return;
            }
        }
    }

    /** 1 within an item, 0 for a new item, -1 past the list. */
    private static int place(int shift, Lexeme next, Lexeme bullet) {
        return shift == 0 && next.operator != bullet.operator ? -1 : Integer.signum(shift);
    }
}
