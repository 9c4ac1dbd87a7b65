package org.primed.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.primed.language.Specification;
import org.primed.proof.internal.formula.Lists;

/** A whole change to a proof, for an editor that offers choices in a list rather than in a dialog. */
public record ProofAction(String title, List<TextEdit> edits) {
    private static final int TITLE_LENGTH = 40;
    /** How many clicks deep an action may reach into an assumption. */
    private static final int MAX_DEPTH = 4;

    /** What can be done on the line of an offset in the root's text. */
    public static List<ProofAction> at(Specification specification, int offset) {
        return Lists.joined(decompositions(specification, offset), renumberings(specification, offset));
    }

    private static List<ProofAction> decompositions(Specification specification, int offset) {
        Decomposition state;
        try {
            state = Decomposition.of(Obligation.at(specification, offset));
        } catch (NotApplicableException _) {
            return List.of();
        }
        Map<TextEdit, String> titles = new LinkedHashMap<>();
        addEndings(state, titles);
        while (state.rows(Options.DEFAULT).getLast().rule() != null) {
            state = state.apply(state.rows(Options.DEFAULT).getLast());
        }
        addEndings(state, titles);
        for (Row row : state.rows(Options.DEFAULT)) {
            addSplits(state, row, 1, titles);
        }
        List<ProofAction> actions = new ArrayList<>();
        titles.forEach((edit, title) -> actions.add(new ProofAction("Decompose proof: " + title, List.of(edit))));
        return actions;
    }

    private static void addEndings(Decomposition state, Map<TextEdit, String> titles) {
        for (Ending ending : state.endings()) {
            titles.putIfAbsent(state.edit(ending, Options.DEFAULT), switch (ending) {
                case INVARIANCE -> "the skeleton of an invariance proof";
                case INDUCTION, CASES -> "a case for each action";
                case CONJUNCTS -> "a step for each conjunct";
                case SUFFICES -> "SUFFICES ASSUME ... PROVE";
            });
        }
    }

    /** Splits an assumption, or each conjunct of it that can be split. */
    private static void addSplits(Decomposition state, Row row, int depth, Map<TextEdit, String> titles) {
        if (row.rule() == null || depth > MAX_DEPTH) {
            return;
        }
        Decomposition next = state.apply(row);
        Ending ending = row.rule() == Rule.DISJUNCTION ? Ending.CASES : Ending.SUFFICES;
        if (row.rule() != Rule.CONJUNCTION && next.endings().contains(ending)) {
            titles.putIfAbsent(next.edit(ending, Options.DEFAULT),
                    (ending == Ending.CASES ? "the cases of " : "a witness for ") + brief(row.text()));
        }
        if (row.rule() != Rule.DISJUNCTION) {
            Set<String> before = state.rows(Options.DEFAULT).stream().map(Row::text).collect(Collectors.toSet());
            next.rows(Options.DEFAULT).stream().filter(part -> !before.contains(part.text()))
                    .forEach(part -> addSplits(next, part, depth + 1, titles));
        }
    }

    private static List<ProofAction> renumberings(Specification specification, int offset) {
        try {
            List<TextEdit> edits = Renumbering.STARTING_WITH_A_DIGIT.edits(specification, offset);
            return edits.isEmpty() ? List.of() : List.of(new ProofAction("Renumber proof", edits));
        } catch (NotApplicableException _) {
            return List.of();
        }
    }

    private static String brief(String formula) {
        String line = formula.replaceAll("\\s+", " ");
        return line.length() <= TITLE_LENGTH ? line : line.substring(0, TITLE_LENGTH).stripTrailing() + " ...";
    }
}
