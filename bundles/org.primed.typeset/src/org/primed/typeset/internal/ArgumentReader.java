package org.primed.typeset.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.primed.typeset.TypesetCommand;
import org.primed.typeset.TypesetOptions;

/** Reads the typesetter's command line, which takes TLA2TeX's common flags too. */
public final class ArgumentReader {
    private static final int MIN_POINTS = 6;
    private static final int MAX_POINTS = 14;

    private final Set<String> switches = new HashSet<>();
    private final List<String> files = new ArrayList<>();
    private double grayLevel = TypesetOptions.DEFAULT.grayLevel();
    private int pointSize = TypesetOptions.DEFAULT.pointSize();
    private @Nullable String out;

    public TypesetCommand read(List<String> arguments) {
        for (Iterator<String> words = arguments.iterator(); words.hasNext();) {
            read(words.next(), words);
        }
        if (files.size() != 1) {
            throw new IllegalArgumentException("Name one module to typeset.");
        }
        String file = files.getFirst();
        String module = hasExtension(file, ".tla") ? file : file + ".tla";
        TypesetOptions options = new TypesetOptions(switches.contains("-number"),
                switches.contains("-noshade") ? 1 : grayLevel, !switches.contains("-noProlog"),
                !switches.contains("-noEpilog"),
                switches.contains("-letter") ? TypesetOptions.Paper.LETTER : TypesetOptions.Paper.A4, pointSize);
        return new TypesetCommand(Path.of(module),
                outputs(out != null ? out : module.substring(0, module.length() - ".tla".length())), options);
    }

    private void read(String word, Iterator<String> rest) {
        switch (word) {
            case "-tex", "-pdf", "-number", "-shade", "-noshade", "-noProlog", "-noEpilog", "-letter", "-nops",
                    "-noPcalShade" -> switches.add(word);
            case "-out" -> out = value(word, rest);
            case "-grayLevel" -> grayLevel = number(word, value(word, rest), 0, 1);
            case "-ptSize" -> pointSize = (int) number(word, value(word, rest), MIN_POINTS, MAX_POINTS);
            // Scripts pass these to say how LaTeX is run, and none is.
            case "-latexCommand", "-latexOutputExt", "-metadir" -> value(word, rest);
            default -> {
                if (word.startsWith("-")) {
                    throw new IllegalArgumentException("The typesetter has no option " + word + ".");
                }
                files.add(word);
            }
        }
    }

    private List<Path> outputs(String name) {
        if (hasExtension(name, ".tex") || hasExtension(name, ".pdf")) {
            return List.of(Path.of(name));
        }
        boolean both = switches.contains("-tex") == switches.contains("-pdf");
        return Stream.of("tex", "pdf").filter(format -> both || switches.contains("-" + format))
                .map(format -> Path.of(name + "." + format)).toList();
    }

    private static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    private static String value(String flag, Iterator<String> rest) {
        if (!rest.hasNext()) {
            throw new IllegalArgumentException("The option " + flag + " needs a value.");
        }
        return rest.next();
    }

    private static double number(String flag, String value, int min, int max) {
        double number = value.matches("\\d+|\\d*\\.\\d+") ? Double.parseDouble(value) : -1;
        if (number < min || number > max) {
            throw new IllegalArgumentException(
                    flag + " needs a number from " + min + " to " + max + ", not " + value + ".");
        }
        return number;
    }
}
