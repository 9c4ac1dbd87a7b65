package org.primed.assist.internal.lsp;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.primed.assist.Edit;
import org.primed.assist.internal.text.Texts;
import org.primed.syntax.Source;

/** Places and edits as the protocol has them: lines from 0, and UTF-16 units within a line. */
final class Protocol {
    private Protocol() {
    }

    /** A position past the end of its line, or of the text, stands for that end. */
    static int offset(Source source, Position position) {
        if (position.getLine() >= source.lineCount()) {
            return source.text().length();
        }
        int line = Math.max(0, position.getLine()) + 1;
        return source.lineStart(line) + Math.clamp(position.getCharacter(), 0, source.lineText(line).length());
    }

    static Position position(Source source, int offset) {
        return new Position(source.line(offset) - 1, offset - Texts.startOfLine(source, offset));
    }

    static Range range(Source source, int start, int end) {
        return new Range(position(source, start), position(source, end));
    }

    static Range range(org.primed.syntax.Range range) {
        return range(range.source(), range.start(), range.end());
    }

    static List<TextEdit> edits(Source source, List<Edit> edits) {
        return edits.stream().map(edit -> new TextEdit(range(source, edit.start(), edit.end()), edit.text())).toList();
    }

    static Diagnostic diagnostic(org.primed.syntax.Diagnostic found) {
        return new Diagnostic(range(found.range()), found.message(),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, "primed", found.code());
    }
}
