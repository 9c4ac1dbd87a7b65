package org.primed.assist;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.primed.assist.internal.diagnose.ModuleFindings;
import org.primed.assist.internal.diagnose.UnchangedEdit;
import org.primed.assist.internal.diagnose.UnspecifiedVariables;
import org.primed.assist.internal.text.Alignment;
import org.primed.assist.internal.text.Texts;
import org.primed.language.Fix;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.Spelling;
import org.primed.language.term.Symbol;
import org.primed.proof.ProofAction;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Unit;

/** The quick fixes and other changes on offer at a place. */
public final class CodeActions {
    private CodeActions() {
    }

    /** Those for the lines from offset {@code start} to {@code end}, likeliest first. */
    public static List<CodeAction> at(Snapshot snapshot, int start, int end) {
        Specification specification = snapshot.specification();
        Unit.Module tree = snapshot.tree();
        if (specification == null) {
            return List.of();
        }
        Source source = snapshot.source();
        Predicate<Range> isHere = range -> range.line() <= source.line(end) && source.line(start) <= range.endLine();
        if (tree == null) {
            return inConfig(snapshot, specification.root(), isHere);
        }
        var actions = new LinkedHashSet<CodeAction>();
        ModuleFindings.own(specification).forEach((shown, original) -> {
            for (Fix fix : isHere.test(shown.range()) ? specification.fixes(original) : List.<Fix>of()) {
                if (fix instanceof Fix.Extend(String module)) {
                    actions.add(extension(snapshot, tree, shown.range().start(), module));
                } else if (fix instanceof Fix.Replace(String name)
                        && shown.range().text().equals(original.range().text())) {
                    actions.add(replacement(snapshot, shown.range(), name));
                }
            }
        });
        for (var gap : UnspecifiedVariables.in(specification)) {
            List<Edit> edits = isHere.test(gap.branch()) ? UnchangedEdit.of(snapshot, tree, gap) : List.of();
            if (!edits.isEmpty()) {
                actions.add(new CodeAction("Add UNCHANGED " + String.join(", ", gap.variables()), edits));
            }
        }
        for (ProofAction action : ProofAction.at(specification, start)) {
            actions.add(new CodeAction(action.title(),
                    action.edits().stream().map(edit -> new Edit(edit.start(), edit.end(), edit.text())).toList()));
        }
        return List.copyOf(actions);
    }

    private static List<CodeAction> inConfig(Snapshot snapshot, Module module, Predicate<Range> isHere) {
        List<String> names = module.symbols().stream().map(Symbol::name).toList();
        return snapshot.diagnostics().stream()
                .filter(found -> found.code().equals("undefined-name") && isHere.test(found.range()))
                .flatMap(found -> Stream.ofNullable(Spelling.closest(found.range().text(), names))
                        .map(name -> replacement(snapshot, found.range(), name))).toList();
    }

    private static CodeAction replacement(Snapshot snapshot, Range range, String name) {
        return new CodeAction("Change to " + name,
                Alignment.keep(snapshot.source(), snapshot.tokens(), List.of(Edit.replacing(range, name))));
    }

    private static CodeAction extension(Snapshot snapshot, Unit.Module tree, int offset, String name) {
        Unit.Module module = tree.pathTo(offset).stream().filter(Unit.Module.class::isInstance)
                .map(Unit.Module.class::cast).reduce(tree, (_, inner) -> inner);
        String title = "Add " + name + " to EXTENDS";
        if (!module.extended().isEmpty()) {
            return new CodeAction(title,
                    List.of(Edit.inserting(module.extended().getLast().range().end(), ", " + name)));
        }
        int nameEnd = module.name().range().end();
        int headerEnd = snapshot.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.SEPARATOR && token.range().start() >= nameEnd)
                .mapToInt(token -> token.range().end()).findFirst().orElse(nameEnd);
        return new CodeAction(title,
                List.of(Edit.inserting(headerEnd, Texts.lineEnd(snapshot.source()) + "EXTENDS " + name)));
    }
}
