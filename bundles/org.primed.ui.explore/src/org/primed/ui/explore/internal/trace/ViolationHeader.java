package org.primed.ui.explore.internal.trace;

import java.util.List;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.primed.checker.Violation;
import org.primed.ui.explore.ExploredRun;
import org.primed.ui.explore.internal.Exploration;
import org.primed.ui.explore.internal.widgets.Layouts;

/** Says what went wrong, and where there are several violations lets the user choose one. */
final class ViolationHeader {
    /** The whole message is under "Why?". */
    static final int MAX_MESSAGE = 200;

    private static final int MAX_CHOICES = 1000;

    private final Exploration exploration;
    private final Label message;
    private final Label detail;
    private final Combo choice;
    private List<Violation> listed = List.of();

    ViolationHeader(Composite parent, Exploration exploration) {
        this.exploration = exploration;
        Composite strip = Layouts.strip(parent, 1);
        message = Layouts.sentence(strip);
        message.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        detail = Layouts.sentence(strip);
        choice = Layouts.wide(new Combo(strip, SWT.READ_ONLY));
        choice.setToolTipText("The violation to show");
        choice.addListener(SWT.Selection, event -> {
            if (choice.getSelectionIndex() >= 0) {
                exploration.choose(listed.get(choice.getSelectionIndex()));
            }
        });
    }

    void update() {
        ExploredRun run = exploration.run();
        Violation violation = exploration.violation();
        if (run == null || violation == null) {
            Layouts.say(message, "No error trace");
            Layouts.say(detail, run == null ? "When a run finds an error, the steps that lead to it show here."
                    : run.name() + " has reported no violation.");
        } else {
            Layouts.say(message, shortened(violation.message(), MAX_MESSAGE));
            int count = exploration.violations().size();
            Layouts.say(detail,
                    run.name() + ": " + length(violation) + (count > 1 ? ", " + count + " violations" : ""));
        }
        listViolations();
        for (int i = 0; i < listed.size(); i++) {
            if (listed.get(i) == violation) {
                choice.select(i);
            }
        }
        Layouts.setShown(choice, listed.size() > 1);
    }

    /** Adds to the list where it can, since the user may have it open while a run goes on. */
    private void listViolations() {
        List<Violation> all = exploration.violations();
        if (!listed.isEmpty() && (all.size() < listed.size() || all.getFirst() != listed.getFirst())) {
            choice.removeAll();
        }
        listed = all.subList(0, Math.min(all.size(), MAX_CHOICES));
        for (int i = choice.getItemCount(); i < listed.size(); i++) {
            choice.add(i + 1 + ". " + shortened(listed.get(i).message(), 60) + " (" + length(listed.get(i)) + ")");
        }
    }

    private static String length(Violation violation) {
        int states = violation.trace().steps().size();
        return states == 0 ? "no trace" : states == 1 ? "1 state" : String.format("%,d states", states);
    }

    private static String shortened(String text, int limit) {
        String line = text.replaceAll("\\s+", " ");
        return line.length() <= limit ? line : line.substring(0, limit) + "…";
    }
}
