package org.primed.language.internal.names;

import java.util.HashSet;
import java.util.Set;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.symbol.Doubts;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Parsed;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Unit;

/** Keeps a syntax error from raising further errors. */
final class SyntaxDamage {
    private SyntaxDamage() {
    }

    static void assess(Source source, Parsed<?> text, ResolvedModule module) {
        doubtDroppedNames(source, module.syntax(), module.doubts());
        for (Diagnostic error : text.diagnostics()) {
            if (error.isError()) {
                distrustUnitAt(error.range(), module.syntax(), module.findings());
            }
        }
    }

    /** An error that lies between two units most likely cut the first one short. */
    private static void distrustUnitAt(Range error, Unit.Module module, Findings findings) {
        for (Unit unit : module.units().reversed()) {
            if (unit.range().source() == error.source() && unit.range().start() < error.start()) {
                if (unit instanceof Unit.Module inner) {
                    distrustUnitAt(error, inner, findings);
                } else {
                    findings.distrust(unit.range());
                }
                return;
            }
        }
    }

    /** Any name in text that the parser dropped may have been introduced there. */
    private static void doubtDroppedNames(Source source, Unit.Module module, Doubts doubts) {
        Set<Integer> inTree = new HashSet<>();
        collectNames(module, source, inTree);
        boolean hasHeader = module.range().source() == source;
        boolean followsImport = false;
        for (Token token : hasHeader ? Parser.moduleTokens(source)
                : Parser.tokens(new Range(source, 0, source.text().length()))) {
            Token.Kind kind = token.kind();
            boolean isName = kind == Token.Kind.IDENTIFIER || kind == Token.Kind.OPERATOR || kind == Token.Kind.STEP;
            if (isName && !inTree.contains(token.range().start())) {
                doubts.add(kind == Token.Kind.STEP ? token.text().replace(".", "") : token.canonical());
                if (followsImport && kind == Token.Kind.IDENTIFIER) {
                    doubts.addEveryName();
                }
            }
            followsImport = kind == Token.Kind.KEYWORD
                    ? token.text().equals("EXTENDS") || token.text().equals("INSTANCE")
                    : followsImport && !token.text().equals("==");
        }
    }

    private static void collectNames(Node node, Source source, Set<Integer> starts) {
        if (node instanceof Name && node.range().source() == source) {
            starts.add(node.range().start());
        }
        for (Node child : node.children()) {
            collectNames(child, source, starts);
        }
    }
}
