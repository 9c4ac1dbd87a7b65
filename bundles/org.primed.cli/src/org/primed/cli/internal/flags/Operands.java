package org.primed.cli.internal.flags;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.primed.cli.UsageException;

/** Takes the operands of one flag from the arguments that remain. */
record Operands(Flag flag, Deque<String> rest, Path base) {
    /** Empty at the end. */
    String peek() {
        return rest.isEmpty() ? "" : rest.getFirst();
    }

    String text() throws UsageException {
        if (rest.isEmpty()) {
            throw new UsageException(flag.spelling() + " lacks an operand: write " + flag.synopsis() + ".");
        }
        return rest.removeFirst();
    }

    Path path() throws UsageException {
        if (peek().startsWith("-")) {
            throw wrong(peek(), "a file or folder");
        }
        return path(text());
    }

    Path path(String name) throws UsageException {
        try {
            return base.resolve(name);
        } catch (InvalidPathException e) {
            throw wrong(name, "a file or folder");
        }
    }

    String choice(String word, List<String> choices) throws UsageException {
        String lower = word.toLowerCase(Locale.ROOT);
        if (!choices.contains(lower)) {
            throw wrong(word, "one of " + String.join(", ", choices));
        }
        return lower;
    }

    int count(int minimum) throws UsageException {
        return (int) number(text(), minimum, Integer.MAX_VALUE);
    }

    long number(String word, long minimum, long maximum) throws UsageException {
        String wanted = "a whole number" + (minimum == Long.MIN_VALUE ? "" : " from " + minimum + " to " + maximum);
        try {
            long number = Long.parseLong(word);
            if (number < minimum || number > maximum) {
                throw wrong(word, wanted);
            }
            return number;
        } catch (NumberFormatException e) {
            throw wrong(word, wanted);
        }
    }

    double decimal() throws UsageException {
        String word = text();
        if (!word.matches("\\d+\\.?\\d*|\\.\\d+")) {
            throw wrong(word, "a number that is not negative");
        }
        return Double.parseDouble(word);
    }

    Duration minutes() throws UsageException {
        return Duration.ofMillis((long) Math.ceil(Math.min(decimal(), Integer.MAX_VALUE) * 60_000));
    }

    /** A number without a unit is megabytes. */
    long bytes() throws UsageException {
        String word = text();
        if (!word.matches("(?i)0*[1-9]\\d{0,5}([kmgt]b?)?")) {
            throw wrong(word, "a size such as 512m or 4g");
        }
        String unit = word.toLowerCase(Locale.ROOT).replaceAll("[\\db]", "");
        return Long.parseLong(word.replaceAll("\\D", "")) << 10 * ("kmgt".indexOf(unit.isEmpty() ? "m" : unit) + 1);
    }

    /** As TLC's -fpmem: a share of the heap, megabytes, or where that would be a terabyte, bytes. */
    long shareOrSize() throws UsageException {
        double number = decimal();
        if (number == 0) {
            throw wrong("0", "a share such as 0.5, or a number of megabytes");
        }
        return (long) (number * (number <= 1 ? Runtime.getRuntime().maxMemory() : number < 1 << 20 ? 1 << 20 : 1));
    }

    UsageException wrong(String word, String wanted) {
        return new UsageException(flag.spelling() + " needs " + wanted + ", not `" + word + "`.");
    }
}
