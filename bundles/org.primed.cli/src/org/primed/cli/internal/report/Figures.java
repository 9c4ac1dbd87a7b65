package org.primed.cli.internal.report;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.TimeZone;

/** Numbers and times as TLC prints them, in every locale, and without the start-up cost of the JDK's formatters. */
final class Figures {
    private Figures() {
    }

    /** Such as {@code 1,234,567}. */
    static String grouped(long number) {
        var text = new StringBuilder(Long.toString(number));
        for (int at = text.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    static String twoDigits(long number) {
        return number < 10 ? "0" + number : Long.toString(number);
    }

    /** Such as {@code 1.6E-19}. */
    static String chance(double chance) {
        if (!(chance > 0)) {
            return "0.0";
        }
        int exponent = (int) Math.floor(Math.log10(chance));
        long tenths = Math.round(chance / Math.pow(10, exponent - 1));
        return tenths == 100 ? "1.0E" + (exponent + 1) : tenths / 10 + "." + tenths % 10 + "E" + exponent;
    }

    /** Such as {@code 2026-04-01 09:30:00}. */
    static String now() {
        long millis = System.currentTimeMillis();
        var time = LocalDateTime.ofEpochSecond((millis + TimeZone.getDefault().getOffset(millis)) / 1000, 0,
                ZoneOffset.UTC);
        return time.toLocalDate() + " " + twoDigits(time.getHour()) + ":" + twoDigits(time.getMinute()) + ":"
                + twoDigits(time.getSecond());
    }
}
