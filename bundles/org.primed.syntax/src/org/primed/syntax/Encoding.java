package org.primed.syntax;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** The ways in which a text file may be saved. MARKED ones start with a byte-order mark. */
public enum Encoding {
    UTF_8, UTF_8_MARKED, UTF_16LE, UTF_16LE_MARKED, UTF_16BE, UTF_16BE_MARKED, WINDOWS_1252;

    private static final char MARK = '\uFEFF';
    private static final char UNDECODABLE = '\uFFFD';
    private static final int SAMPLE_BYTES = 4096;

    public Charset charset() {
        return switch (this) {
            case UTF_8, UTF_8_MARKED -> StandardCharsets.UTF_8;
            case UTF_16LE, UTF_16LE_MARKED -> StandardCharsets.UTF_16LE;
            case UTF_16BE, UTF_16BE_MARKED -> StandardCharsets.UTF_16BE;
            case WINDOWS_1252 -> Charset.forName("windows-1252");
        };
    }

    public boolean isMarked() {
        return this == UTF_8_MARKED || this == UTF_16LE_MARKED || this == UTF_16BE_MARKED;
    }

    static Encoding of(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return UTF_8_MARKED;
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return UTF_16LE_MARKED;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return UTF_16BE_MARKED;
        }
        if (isMostlyZero(bytes, 1) != isMostlyZero(bytes, 0)) {
            return isMostlyZero(bytes, 1) ? UTF_16LE : UTF_16BE;
        }
        return Arrays.equals(UTF_8.encode(UTF_8.decode(bytes)), bytes) ? UTF_8 : WINDOWS_1252;
    }

    String decode(byte[] bytes) {
        String text = new String(bytes, charset());
        if (this != WINDOWS_1252) {
            return isMarked() ? text.substring(1) : text;
        }
        // Five bytes have no character. They become the control characters of the same number, and so survive a save.
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] == UNDECODABLE) {
                characters[i] = (char) Byte.toUnsignedInt(bytes[i]);
            }
        }
        return new String(characters);
    }

    /** Puts a question mark for a character that the encoding lacks. */
    byte[] encode(String text) {
        byte[] bytes = (isMarked() ? MARK + text : text).getBytes(charset());
        if (this == WINDOWS_1252 && bytes.length == text.length()) {
            for (int i = 0; i < bytes.length; i++) {
                if (bytes[i] == '?' && Character.isISOControl(text.charAt(i))) {
                    bytes[i] = (byte) text.charAt(i);
                }
            }
        }
        return bytes;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** In UTF-16, one byte of each ASCII character is zero. */
    private static boolean isMostlyZero(byte[] bytes, int parity) {
        int sample = Math.min(bytes.length, SAMPLE_BYTES);
        int zeros = 0;
        for (int i = parity; i < sample; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros > sample / 8;
    }
}
