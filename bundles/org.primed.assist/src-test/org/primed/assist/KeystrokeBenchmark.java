package org.primed.assist;

import java.util.ArrayList;
import java.util.List;
import org.primed.syntax.Source;

/** Times what follows a keystroke in a module of 5,000 lines. It is a program, and no test: see docs/editor.md. */
public final class KeystrokeBenchmark {
    private static final int LINES = 5000;
    private static final int WARM_UP = 60;
    private static final int KEYSTROKES = 60;
    private static final String TYPED = " /\\ Cardinality(DOMAIN inbox) > 0";

    private KeystrokeBenchmark() {
    }

    public static void main(String[] arguments) {
        String text = module();
        int caret = text.indexOf("\n", text.indexOf("sent + 1", text.length() / 2));
        Analyser analyser = Specs.newAnalyser();
        var times = new ArrayList<Double>();
        int results = 0;
        for (int i = 0; i < WARM_UP + KEYSTROKES; i++) {
            String typed = Edit.apply(text, List.of(Edit.inserting(caret, TYPED.substring(0, i % TYPED.length() + 1))));
            long start = System.nanoTime();
            Snapshot snapshot = analyser.analyse(new Source("Large.tla", null, typed));
            results += Highlights.of(snapshot).size() + Folds.of(snapshot).size() + Outline.of(snapshot).size();
            times.add((System.nanoTime() - start) / 1e6);
        }
        List<Double> warm = times.subList(WARM_UP, times.size()).stream().sorted().toList();
        System.out.printf("%d lines, %d characters, %d results a keystroke%n", text.lines().count(), text.length(),
                results / times.size());
        System.out.printf("median %.0f ms, 95th percentile %.0f ms, slowest %.0f ms; first %.0f ms%n",
                warm.get(KEYSTROKES / 2), warm.get(KEYSTROKES * 95 / 100), warm.getLast(), times.getFirst());
    }

    private static String module() {
        String action = """
                \\* Step number # of the protocol.
                Ready#(p) == Len(inbox[p]) < # /\\ \\A q \\in Procs \\ {p} : phase[q] \\in {"idle", "busy"}

                Step#(p) ==
                    /\\ Ready#(p)
                    /\\ \\E q \\in Procs :
                         LET message == [from |-> p, round |-> # + Cardinality({r \\in Procs : r /= q})]
                         IN  inbox' = [inbox EXCEPT ![q] = Append(@, message)]
                    /\\ IF phase[p] = "idle" THEN phase' = [phase EXCEPT ![p] = "busy"] ELSE UNCHANGED phase
                    /\\ sent' = sent + 1

                """;
        var body = new StringBuilder("""
                EXTENDS Naturals, Sequences, FiniteSets
                CONSTANT Procs
                VARIABLES inbox, phase, sent
                Init == inbox = [p \\in Procs |-> <<>>] /\\ phase = [p \\in Procs |-> "idle"] /\\ sent = 0
                """);
        var next = new StringBuilder("Next == \\E p \\in Procs :");
        for (int i = 0; i * (action.lines().count() + 1) < LINES; i++) {
            body.append(action.replace("#", String.valueOf(i)));
            next.append("\n    \\/ Step").append(i).append("(p)");
        }
        return Specs.module("Large", body.append(next).toString());
    }
}
