package org.primed.ui.model.internal.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes sets of model values. A value's type is the letter before an underscore, as in {@code p_a}. */
public final class ModelValueSets {
    private ModelValueSets() {
    }

    /** The type that all the values share, or the empty string. */
    public static String typeOf(String set) {
        List<String> types = names(set).stream().map(name -> isTyped(name) ? name.substring(0, 1) : "").distinct()
                .toList();
        return types.size() == 1 ? types.getFirst() : "";
    }

    /** The empty type makes the values untyped. */
    public static String withType(String set, String type) {
        return names(set).stream().map(name -> isTyped(name) ? name.substring(2) : name)
                .map(name -> type.isEmpty() ? name : type + "_" + name).collect(Collectors.joining(", ", "{", "}"));
    }

    /** Three values for a constant, such as <code>{p1, p2, p3}</code> for {@code Procs}, that avoid the taken names. */
    public static String proposal(String constant, List<String> taken) {
        for (int length = 1; ; length++) {
            String stem = (constant + "v".repeat(length)).substring(0, length).toLowerCase(Locale.ROOT);
            List<String> names = IntStream.rangeClosed(1, 3).mapToObj(number -> stem + number).toList();
            if (names.stream().noneMatch(taken::contains)) {
                return "{" + String.join(", ", names) + "}";
            }
        }
    }

    public static List<String> names(String set) {
        return Arrays.stream(set.split("[{},\\s]+")).filter(name -> !name.isEmpty()).toList();
    }

    /** Whether a text is a set of plain names, and so can stay when it is declared to be of model values. */
    public static boolean isSetOfNames(String text) {
        return text.strip().matches("\\{[\\w,\\s]*}") && !names(text).isEmpty()
                && names(text).stream().allMatch(name -> name.chars().anyMatch(Character::isLetter));
    }

    private static boolean isTyped(String name) {
        return name.length() > 2 && name.charAt(1) == '_' && Character.isLetter(name.charAt(0));
    }
}
