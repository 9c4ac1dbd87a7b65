package org.primed.language;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
    private static final int LETTERS_PER_SLIP = 3;
    private static final int MAX_SLIPS = 3;

    private Spelling() {
    }

    /** The first of the nearest candidates, ignoring case; null where none is near enough to suggest. */
    public static @Nullable String closest(String name, Iterable<String> candidates) {
        String lowerName = name.toLowerCase(Locale.ROOT);
        int limit = Math.min(MAX_SLIPS, name.length() / LETTERS_PER_SLIP);
        String closest = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) <= limit && !candidate.equals(name)) {
                int slips = slips(lowerName, candidate.toLowerCase(Locale.ROOT));
                if (slips <= limit) {
                    closest = candidate;
                    limit = slips - 1;
                }
            }
        }
        return closest;
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int slips(String from, String to) {
        int[] beforeLast = new int[to.length() + 1];
        int[] last = new int[to.length() + 1];
        for (int j = 0; j <= to.length(); j++) {
            last[j] = j;
        }
        for (int i = 1; i <= from.length(); i++) {
            int[] row = new int[to.length() + 1];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replacement = last[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replacement, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
                }
            }
            beforeLast = last;
            last = row;
        }
        return last[to.length()];
    }
}
