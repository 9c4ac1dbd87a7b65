package org.primed.proof.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.proof.NotApplicableException;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/** A theorem, or a step inside it. {@code path} holds that step and those around it, outermost first. */
public record Place(Unit.Module module, Unit.Theorem theorem, List<Step> path) {
    /** The innermost on the line of an offset in the root's text. */
    public static Place at(Specification specification, int offset) throws NotApplicableException {
        Source source = specification.root().source();
        int inside = Math.clamp(offset, 0, source.text().length());
        for (Module module : specification.modules()) {
            Unit.Theorem theorem = module.source() == source ? onLine(theorems(module.syntax()), inside) : null;
            if (theorem != null) {
                List<Step> path = new ArrayList<>();
                for (Step step = onLine(stepsOf(theorem.proof()), inside); step != null;
                        step = onLine(stepsOf(step.proof()), inside)) {
                    path.add(step);
                }
                return new Place(module.syntax(), theorem, List.copyOf(path));
            }
        }
        throw new NotApplicableException("The cursor is not in a theorem or a proof step.");
    }

    /** Those of nested modules too. */
    public static List<Unit.Theorem> theorems(Unit.Module module) {
        return module.units().stream().flatMap(unit -> switch (unit) {
            case Unit.Theorem theorem -> Stream.of(theorem);
            case Unit.Module inner -> theorems(inner).stream();
            default -> Stream.<Unit.Theorem>empty();
        }).toList();
    }

    public static void requireNoErrors(Specification specification) throws NotApplicableException {
        for (Diagnostic diagnostic : specification.diagnostics()) {
            if (diagnostic.isError()) {
                throw new NotApplicableException("The spec has an error, which must be mended first: "
                        + diagnostic.range() + ": " + diagnostic.message());
            }
        }
    }

    public String name() {
        Name name = theorem.name();
        if (!path.isEmpty()) {
            return path.getLast().number().text();
        }
        return theorem.range().text().split("\\P{Upper}", 2)[0] + (name == null ? "" : " " + name.text());
    }

    /** The level of the step, or 0 for a theorem. */
    public int level() {
        return path.isEmpty() ? 0 : path.getLast().level();
    }

    public @Nullable Proof proof() {
        return path.isEmpty() ? theorem.proof() : path.getLast().proof();
    }

    /** From the keyword or the step's number to the end of what is claimed. */
    public Range statement() {
        Range whole = path.isEmpty() ? theorem.range() : path.getLast().range();
        Node claim = path.isEmpty() ? theorem.statement() : path.getLast().body();
        return new Range(whole.source(), whole.start(), claim.range().end());
    }

    /** The steps of its proof, or else it and its siblings. */
    public List<Step> nearestSteps() throws NotApplicableException {
        if (proof() instanceof Proof.Steps own) {
            return own.steps();
        }
        if (path.isEmpty()) {
            throw new NotApplicableException("This theorem has no proof with steps.");
        }
        return siblings(path.size() - 1);
    }

    /** The steps of the proof that holds the step at an index of the path. */
    List<Step> siblings(int index) {
        return stepsOf(index == 0 ? theorem.proof() : path.get(index - 1).proof());
    }

    /** Refuses what cannot be given a decomposed proof. */
    public void requireLeaf() throws NotApplicableException {
        Step.Body body = path.isEmpty() ? null : path.getLast().body();
        if (body instanceof Step.Assert(_, boolean isSuffices, _) && isSuffices || body instanceof Step.Pick
                || body instanceof Step.Have || body instanceof Step.Take || body instanceof Step.Witness) {
            throw new NotApplicableException(
                    "A " + keyword(body) + " step cannot be decomposed: only an assertion, a CASE or a QED step can.");
        }
        if (proof() instanceof Proof.Steps) {
            throw new NotApplicableException("This " + (path.isEmpty() ? "theorem" : "step")
                    + " already has a proof with steps. Put the cursor in one of those.");
        }
    }

    static String keyword(Step.Body body) {
        return body instanceof Step.Define ? "DEFINE" : body.range().text().split("\\P{Upper}", 2)[0];
    }

    private static List<Step> stepsOf(@Nullable Proof proof) {
        return proof instanceof Proof.Steps steps ? steps.steps() : List.of();
    }

    /** Of several on the line, the last that starts before the offset. */
    private static <T extends Node> @Nullable T onLine(List<T> nodes, int offset) {
        T found = null;
        for (T node : nodes) {
            Range range = node.range();
            int line = range.source().line(offset);
            if (range.line() <= line && line <= range.endLine() && (found == null || range.start() <= offset)) {
                found = node;
            }
        }
        return found;
    }
}
