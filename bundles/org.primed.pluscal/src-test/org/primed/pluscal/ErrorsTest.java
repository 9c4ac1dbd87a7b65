package org.primed.pluscal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.primed.syntax.Diagnostic;

class ErrorsTest {
    /** The error is expected where the text has a {@code ^}. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '§', textBlock = """
            { variable x; { a: x := ^1 x := 2 } }                          ¦ Missing `;` after `1`, before `x`.
            { variable x; { a: x := f(1^) b: skip } }                      ¦ Missing `;` after `)`, before `b`.
            { variable x; { a: x := {1^} b: skip } }                       ¦ Missing `;` after `}`, before `b`.
            { variable x = ^1 y = 2; { a: skip } }                         ¦ Missing `;`
            variable x; begin if x then skip end ^if skip end algorithm    ¦ Missing `;`
            variable x; begin if x then skip ^end while end algorithm      ¦ Expected `end if`
            { variable x; { a: x ^= 1 } }                                  ¦ Expected `:=`
            { variable x; { a: x := ^(1; } }                               ¦ no matching `)`
            { variable x; { a: x := ^; } }                                 ¦ Expected an expression
            { variable x; { a: x := ^"one } }                              ¦ string is not closed
            { variable x; { a: x := ^“one” } }                             ¦ curly quote
            { variable x; { a: x := 2 ^– 1 } }                             ¦ typographic dash
            { variable x; { a: skip ^}                                     ¦ comment ends
            { variable x; { a: ^b: skip } }                                ¦ only one label
            { variable x; { a: x := 1; ^x := 2 } }                         ¦ assign to x only once
            { variable x; { a: ^x := 1 || x := 2 } }                       ¦ assign to x only once
            { variable x; { a: x := 1; ^with (i = 1) x := i } }            ¦ assign to x only once
            { variable x; { a: skip; ^while (x) skip } }                   ¦ while statement starts a step
            { variable x; { a: if (x) goto a; ^skip } }                    ¦ contains a label, call, return or goto
            { variable x; process (P = 1) { ^skip } }                      ¦ first statement
            { variable x; { a: with (i = 1) { ^b: skip } } }               ¦ cannot contain a label
            { variable x; { with (i = 1) { x := 1; ^x := 2 } } }           ¦ with statement cannot contain one
            { variable x; { ^Done: skip } }                                ¦ reserved
            { variable x; { a: skip; ^a: skip } }                          ¦ already declared
            { variable x; process (P = 1) variable ^x; { a: skip } }       ¦ already declared
            { variable ^pc; { a: skip } }                                  ¦ declares pc itself
            { variable x; { a: ^goto b } }                                 ¦ no label b
            { variable x; { a: ^y := 1 } }                                 ¦ not a variable
            { variable x; { a: ^return } }                                 ¦ Only a procedure
            { variable x; { a: call ^P() } }                               ¦ no procedure named P
            { procedure P(a) { p: return } { b: call ^P() } }              ¦ takes 1 argument, but is given 0
            { variable x; { a: ^M() } }                                    ¦ no macro named M
            { variable x; macro M() { ^M() } { a: M() } }                  ¦ calls itself
            { variable x; macro M() { ^l: skip } { a: M() } }              ¦ cannot contain a label
            { variable x; macro M(v) { v := 1 } { a: ^M(x + 1) } }         ¦ must be a variable
            { variable x; { a: skip } } ^PlusCal options (fast)            ¦ no option fast
            """)
    void namesThePlaceAndTheCause(String algorithm, String cause) {
        String marked = Modules.around("--algorithm A " + algorithm);
        Diagnostic error = onlyError(marked.replace("^", ""));
        assertTrue(error.message().contains(cause), error.message());
        assertEquals(marked.indexOf('^'), error.range().start());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\* BEGIN TRANSLATION\n", "\\* END TRANSLATION\n",
        "\\* BEGIN TRANSLATION\nMine == 1\n\\* BEGIN TRANSLATION\n\\* END TRANSLATION\n"})
    void unpairedMarkersOverwriteNothing(String markers) {
        assertEquals("pluscal-markers", onlyError(Modules.around("--algorithm A { { a: skip } }") + markers).code());
    }

    @Test
    void markersAroundTheAlgorithmAreRefused() {
        String module = Modules.around("--algorithm A { { a: skip } }");
        assertEquals("pluscal-markers", onlyError("\\* BEGIN TRANSLATION\n" + module + "\\* END TRANSLATION").code());
    }

    @Test
    void deepNestingIsRefused() {
        String algorithm = "--algorithm A { variable x; { a: " + "if (x) ".repeat(100_000) + "skip } }";
        assertEquals("pluscal-limit", onlyError(Modules.around(algorithm)).code());
    }

    @ParameterizedTest
    @ValueSource(strings = {"macro M%d(v) { M%d(v + v) }", "macro M%1$d(v) { M%2$d(v); M%2$d(v) }"})
    void exponentialMacrosAreRefused(String form) {
        String macros = IntStream.range(1, 60).mapToObj(i -> form.formatted(i, i - 1)).collect(Collectors.joining());
        String algorithm = "--algorithm A { macro M0(v) { print v } " + macros + " { a: M59(1) } }";
        assertEquals("pluscal-limit", onlyError(Modules.around(algorithm)).code());
    }

    private static Diagnostic onlyError(String module) {
        Translation translation = PlusCal.translate(Modules.source(module), TranslatorOptions.DEFAULT);
        assertTrue(translation.edit().isEmpty());
        assertEquals(1, translation.diagnostics().size(), translation.diagnostics().toString());
        return translation.diagnostics().getFirst();
    }
}
