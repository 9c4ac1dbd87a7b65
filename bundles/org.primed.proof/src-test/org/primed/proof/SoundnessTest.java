package org.primed.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.primed.checker.CheckOptions;
import org.primed.checker.Checker;
import org.primed.checker.EvaluationException;
import org.primed.checker.Inspector;
import org.primed.checker.State;
import org.primed.checker.Value;
import org.primed.language.Specification;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Hypothesis;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/**
 * Decomposes random theorems by random clicks, reads the written steps back as formulas, and has the evaluator compare
 * them with the theorem in every pair of states.
 */
class SoundnessTest {
    private static final int TRIALS = 400;

    private final Set<Object> covered = new HashSet<>();
    private int falseTheorems;

    @Test
    void theStepsHoldJustWhenTheTheoremDoes() throws EvaluationException {
        for (int seed = 0; seed < TRIALS; seed++) {
            Random random = new Random(seed * 7919L + 1_000_003);
            String text = new RandomModule(random).text();
            Specification specification = Script.load(text);
            assertEquals(List.of(), specification.diagnostics(), text);
            TextEdit edit = decompose(specification, text.indexOf("THEOREM"), random);
            if (edit != null) {
                check(TextEdit.apply(text, List.of(edit)));
            }
        }
        assertTrue(covered.containsAll(List.of(Rule.values())), covered::toString);
        assertTrue(covered.containsAll(List.of(Ending.CASES, Ending.CONJUNCTS, Ending.SUFFICES)), covered::toString);
        assertTrue(falseTheorems > TRIALS / 5, "only a false theorem can show that the steps are too weak");
    }

    private TextEdit decompose(Specification specification, int offset, Random random) {
        Decomposition state;
        try {
            state = Decomposition.of(Obligation.at(specification, offset));
        } catch (NotApplicableException _) {
            return null;
        }
        while (state.endings().isEmpty() || random.nextInt(5) > 0) {
            List<Row> rows = state.rows(Options.DEFAULT).stream().filter(row -> row.rule() != null).toList();
            if (rows.isEmpty()) {
                break;
            }
            Row row = rows.get(random.nextInt(rows.size()));
            covered.add(row.rule());
            state = state.apply(row);
        }
        Ending ending = state.endings().get(random.nextInt(state.endings().size()));
        covered.add(ending);
        return state.edit(ending, new Options(true, random.nextBoolean(), random.nextBoolean()));
    }

    private void check(String text) throws EvaluationException {
        Specification specification = Script.load(text);
        assertEquals(List.of(), specification.diagnostics(), text);
        Specification.Defined claims = specification.define("Claims", List.of(), new Source("claims", null,
                claims((Unit.Theorem) specification.root().syntax().units().getLast())));
        assertEquals(List.of(), claims.diagnostics(), text);
        Inspector inspector = Checker.inspect(Script.model("", specification), new CheckOptions(), _ -> { });
        boolean isFalse = false;
        for (int bits = 0; bits < 16; bits++) {
            List<Value> truths = ((Value.Function) inspector.evaluate(claims.definition().body(), state(bits),
                    state(bits >> 2))).values();
            assertEquals(truths.get(0), truths.get(1), "the theorem and its steps in state " + bits + " of\n" + text);
            assertEquals(new Value.Bool(true), truths.get(2), "SUFFICES and QED in state " + bits + " of\n" + text);
            isFalse |= truths.getFirst().equals(new Value.Bool(false));
        }
        falseTheorems += isFalse ? 1 : 0;
    }

    /** The theorem; all that is left to prove; and what the SUFFICES and QED steps claim. */
    private static String claims(Unit.Theorem theorem) {
        Expr statement = theorem.statement();
        Expr suffices = null;
        String goal = goalOf(statement);
        String steps = "TRUE";
        for (Step step : ((Proof.Steps) theorem.proof()).steps()) {
            switch (step.body()) {
                case Step.Assert(_, boolean isSuffices, Expr inner) when isSuffices -> {
                    suffices = inner;
                    goal = goalOf(inner);
                }
                case Step.Assert(_, _, Expr inner) -> steps = both(steps, " /\\ ", assuming(inner, goalOf(inner)));
                case Step.Case(_, Expr condition) -> steps = both(steps, " /\\ ", both(text(condition), " => ", goal));
                default -> steps = step.name() == null ? goal : steps;
            }
        }
        String glue = both(both(assuming(suffices, goal), " => ", goalOf(statement)), " /\\ ",
                assuming(suffices, both(steps, " => ", goal)));
        return RandomModule.join("<<", assuming(statement, goalOf(statement)), ", ",
                assuming(statement, assuming(suffices, steps)), ", ", assuming(statement, glue), ">>");
    }

    private static String assuming(Expr statement, String conclusion) {
        String text = conclusion;
        if (statement instanceof Expr.Sequent sequent) {
            for (Hypothesis hypothesis : sequent.hypotheses().reversed()) {
                text = !(hypothesis instanceof Hypothesis.New fresh) ? both(text(hypothesis), " => ", text)
                        : RandomModule.join("\\A " + fresh.declaration().name().text() + " \\in (",
                                fresh.set() == null ? "0..1" : text(fresh.set()), ") : ", text);
            }
        }
        return text;
    }

    private static String goalOf(Expr statement) {
        return text(statement instanceof Expr.Sequent sequent ? sequent.goal() : statement);
    }

    private static String both(String left, String operator, String right) {
        return RandomModule.join("(", left, ")" + operator + "(", right, ")");
    }

    /** With its first line in the column where it stood, so that no line has to move left. */
    private static String text(Node node) {
        return " ".repeat(node.range().column() - 1) + node.range().text();
    }

    private static State state(int bits) {
        return new State(List.of("x", "y"), List.of(new Value.Int(bits & 1), new Value.Int(bits >> 1 & 1)));
    }
}
