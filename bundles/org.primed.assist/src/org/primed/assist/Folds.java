package org.primed.assist;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.primed.assist.internal.text.Tokens;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Range;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** What can be folded in a module. */
public final class Folds {
    private final Map<Integer, Fold> byFirstLine = new TreeMap<>();

    private Folds() {
    }

    /** In the order of their first lines, no two of which are the same. A folded proof leaves its claim in view. */
    public static List<Fold> of(Snapshot snapshot) {
        var folds = new Folds();
        if (snapshot.tree() instanceof Unit.Module tree) {
            PlusCal.translationRange(snapshot.source())
                    .ifPresent(body -> folds.add(Fold.Kind.TRANSLATION, body.line() - 1, body.endLine() + 1));
            folds.addUnits(tree.units());
            folds.addComments(snapshot.tokens());
            if (snapshot.algorithm() instanceof Range algorithm) {
                folds.add(Fold.Kind.DEFINITION, algorithm.line(), algorithm.endLine());
            }
        }
        return List.copyOf(folds.byFirstLine.values());
    }

    private void addUnits(List<Unit> units) {
        for (Unit unit : units) {
            if (unit instanceof Unit.Theorem theorem) {
                addProof(theorem.statement(), theorem.proof());
            } else if (unit instanceof Unit.Module module) {
                add(Fold.Kind.MODULE, unit.range().line(), unit.range().endLine());
                addUnits(module.units());
            } else {
                add(Fold.Kind.DEFINITION, unit.range().line(), unit.range().endLine());
            }
        }
    }

    private void addProof(Node claim, @Nullable Proof proof) {
        if (proof != null) {
            add(Fold.Kind.PROOF, claim.range().endLine(), proof.range().endLine());
        }
        for (Step step : proof instanceof Proof.Steps steps ? steps.steps() : List.<Step>of()) {
            addProof(step.body(), step.proof());
        }
    }

    /** Comments on adjoining lines fold as one. The markers of a translation belong to none. */
    private void addComments(List<Token> tokens) {
        int first = 0;
        int last = -1;
        int codeLine = 0;
        for (Token token : tokens) {
            Range range = token.range();
            boolean joins = Tokens.isComment(token) && range.line() > codeLine
                    && !(token.kind() == Token.Kind.LINE_COMMENT && token.text().contains(" TRANSLATION"));
            if (!joins || range.line() > last + 1) {
                add(Fold.Kind.COMMENT, first, Tokens.isCode(token) ? Math.min(last, range.line() - 1) : last);
                first = range.line();
                last = -1;
            }
            if (joins) {
                last = range.endLine();
            } else {
                codeLine = range.endLine();
            }
        }
        add(Fold.Kind.COMMENT, first, last);
    }

    private void add(Fold.Kind kind, int firstLine, int lastLine) {
        if (firstLine > 0 && firstLine < lastLine) {
            byFirstLine.putIfAbsent(firstLine, new Fold(kind, firstLine, lastLine));
        }
    }
}
