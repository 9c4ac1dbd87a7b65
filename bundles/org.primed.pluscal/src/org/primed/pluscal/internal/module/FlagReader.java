package org.primed.pluscal.internal.module;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.primed.pluscal.Fairness;
import org.primed.pluscal.TranslatorOptions;

/** Reads the translator's flags. */
public final class FlagReader {
    private static final int MIN_WIDTH = 60;

    private final TranslatorOptions base;
    private final Set<String> switches = new HashSet<>();
    private Fairness fairness = Fairness.AS_WRITTEN;
    private String labelRoot;
    private int lineWidth;

    public FlagReader(TranslatorOptions base) {
        this.base = base;
        this.labelRoot = base.labelRoot();
        this.lineWidth = base.lineWidth();
    }

    public static boolean takesValue(String flag) {
        return flag.equals("-labelRoot") || flag.equals("-lineWidth") || flag.equals("-version");
    }

    public TranslatorOptions read(List<String> flags) {
        for (Iterator<String> words = flags.iterator(); words.hasNext();) {
            String flag = words.next();
            String name = flag.startsWith("-") ? flag.substring(1) : flag;
            switch (name) {
                case "wf" -> choose(Fairness.WEAK);
                case "sf" -> choose(Fairness.STRONG);
                case "wfNext" -> choose(Fairness.WEAK_NEXT);
                case "nof" -> choose(Fairness.NONE);
                case "labelRoot" -> labelRoot = labelRoot(value(flag, words));
                case "lineWidth" -> lineWidth = width(value(flag, words));
                case "version" -> value(flag, words);
                case "noDoneDisj" -> switches.add("noDoneDisjunct");
                case "termination", "label", "reportLabels", "noDoneDisjunct", "nocfg", "noold", "unixEOL", "debug" ->
                    switches.add(name);
                default -> throw new IllegalArgumentException("The PlusCal translator has no option " + flag + ".");
            }
        }
        boolean report = base.reportLabels() || switches.contains("reportLabels");
        return new TranslatorOptions(fairness == Fairness.AS_WRITTEN ? base.fairness() : fairness,
                base.termination() || switches.contains("termination"),
                base.addLabels() || report || switches.contains("label"), report, labelRoot, lineWidth,
                base.doneDisjunct() && !switches.contains("noDoneDisjunct"),
                base.writeConfig() && !switches.contains("nocfg"), base.writeBackup() && !switches.contains("noold"));
    }

    private void choose(Fairness chosen) {
        if (fairness != Fairness.AS_WRITTEN && fairness != chosen) {
            throw new IllegalArgumentException("Give only one of -wf, -sf, -wfNext and -nof.");
        }
        fairness = chosen;
    }

    private static String value(String flag, Iterator<String> words) {
        if (!words.hasNext()) {
            throw new IllegalArgumentException("The option " + flag + " needs a value.");
        }
        return words.next();
    }

    private static String labelRoot(String value) {
        if (!value.matches("\\w*[A-Za-z]\\w*")) {
            throw new IllegalArgumentException("-labelRoot needs an identifier, not " + value + ".");
        }
        return value;
    }

    private static int width(String value) {
        if (!value.matches("\\d{1,9}") || Integer.parseInt(value) < MIN_WIDTH) {
            throw new IllegalArgumentException(
                    "-lineWidth needs a number of at least " + MIN_WIDTH + ", not " + value + ".");
        }
        return Integer.parseInt(value);
    }
}
