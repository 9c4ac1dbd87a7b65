package org.primed.model.config;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primed.model.ResolvedModel.Literal;
import org.primed.model.config.Config.Binding;
import org.primed.model.config.ConfigToken.Kind;
import org.primed.model.internal.Literals;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;

class ConfigTest {
    private static Config parse(String text) {
        return Config.parse(new Source("M.cfg", null, text));
    }

    private static List<String> names(Config config, Keyword keyword) {
        assertEquals(List.of(), config.diagnostics());
        return config.names(keyword).stream().map(Config.Name::text).toList();
    }

    @Test
    void readsListsWithAndWithoutCommas() {
        Config config = parse("INVARIANT A, B C\r\nINVARIANTS\n\tI ! D PROPERTIES PROPERTY P");
        assertEquals(List.of("A", "B", "C", "I!D"), names(config, Keyword.INVARIANT));
        assertEquals(List.of("P"), names(config, Keyword.PROPERTY));
    }

    @Test
    void readsEverySpellingOfActionConstraint() {
        Config config = parse("ACTION_CONSTRAINT A ACTION-CONSTRAINT B ACTION_CONSTRAINTS C ACTION-CONSTRAINTS ACTION");
        assertEquals(List.of("A", "B", "C", "ACTION"), names(config, Keyword.ACTION_CONSTRAINT));
    }

    @Test
    void skipsCommentsAndRules() {
        Config config = parse("(* a (* INVARIANT X *) *) INVARIANT A \\* B\n---- C\n==== D");
        assertEquals(List.of("A", "C", "D"), names(config, Keyword.INVARIANT));
    }

    @Test
    void checksDeadlockUnlessToldNotTo() {
        assertTrue(parse("").checksDeadlock());
        assertTrue(parse("CHECK_DEADLOCK TRUE").checksDeadlock());
        assertFalse(parse("CHECK_DEADLOCK FALSE").checksDeadlock());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c=-3                      | -3
            c = - 2147483648          | -2147483648
            c = {1,{a, 2b},{},TRUE}   | {1, {a, 2b}, {}, TRUE}
            c = {INIT, NEXT}          | {INIT, NEXT}
            c = INIT                  | INIT
            c = "(* \\* *)"           | "(* \\\\* *)"
            """)
    void readsValues(String binding, String value) {
        Config config = parse("CONSTANT " + binding);
        assertEquals(List.of(), config.diagnostics());
        assertEquals(value, Literals.text(((Binding.Value) config.bindings().getFirst()).value()));
    }

    @Test
    void decodesEscapes() {
        var binding = (Binding.Value) parse("CONSTANT c = \"a\\\"b\\\\c\\n\"").bindings().getFirst();
        assertEquals(new Literal.Text("a\"b\\c\n"), binding.value());
    }

    @Test
    void readsEveryFormOfBinding() {
        Config config = parse("CONSTANTS F(1, a) = 2, Op<-[M]Def ++ <- Plus (+) <- P \\o<-Q I!N = [M] v");
        assertEquals(List.of(), config.diagnostics());
        assertEquals(List.of("F(1, a) = 2", "Op<-[M]Def", "++ <- Plus", "(+) <- P", "\\o<-Q", "I!N = [M] v"),
                config.bindings().stream().map(binding -> binding.range().text()).toList());
        assertEquals("M", config.bindings().get(1).module().text());
    }

    @Test
    void givesEachTokenItsKind() {
        assertEquals(List.of(Kind.KEYWORD, Kind.NAME, Kind.PUNCTUATION, Kind.PUNCTUATION, Kind.NUMBER, Kind.PUNCTUATION,
                        Kind.STRING, Kind.PUNCTUATION, Kind.BOOLEAN, Kind.PUNCTUATION, Kind.COMMENT),
                parse("CONSTANT c = {-1, \"s\", TRUE} \\* end").tokens().stream().map(ConfigToken::kind).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            SPECIFICATON Spec           | 1  | Did you mean `SPECIFICATION`?
            INIT A INIT B               | 8  | may be given only once
            INIT                        | 1  | Expected the name of a definition after `INIT`
            INIT A B                    | 8  | Expected a keyword
            CHECK_DEADLOCK no           | 16 | Expected TRUE or FALSE
            INVARIANT x < 3             | 13 | takes names of definitions
            INVARIANT A N = 3           | 13 | give constants values after CONSTANT
            CONSTANT N = 1..3           | 15 | Define anything else in a module
            CONSTANT N = <<1>>          | 14 | Define anything else in a module
            CONSTANT N = [a : 1]        | 14 | Define anything else in a module
            CONSTANT N <- 3             | 15 | a value is given with `=`
            CONSTANT N = {a b}          | 17 | Expected `,` or `}`
            CONSTANT N = 2147483648     | 14 | is not an integer in
            CONSTANT N = "a             | 14 | not closed
            CONSTANT N = “a             | 14 | curly quote
            CONSTANT N =\u00a01         | 13 | no-break space
            CONSTANT N = 1 INVARIENT I  | 16 | Did you mean `INVARIANT`?
            INIT A (* NEXT B            | 8  | never closed
            """)
    void namesThePlaceAndCauseOfAMistake(String text, int column, String message) {
        List<Diagnostic> diagnostics = parse(text).diagnostics();
        assertEquals(1, diagnostics.size(), diagnostics::toString);
        assertEquals(column, diagnostics.getFirst().range().column());
        assertTrue(diagnostics.getFirst().message().contains(message), diagnostics.getFirst().message());
    }

    @Test
    void goesOnAfterAMistake() {
        Config config = parse("CONSTANTS a = {1 b = 2 c =\nINIT Init");
        assertEquals(2, config.diagnostics().size());
        assertEquals("b = 2", config.bindings().getFirst().range().text());
        assertEquals("Init", config.names(Keyword.INIT).getFirst().text());
    }

    @Test
    void refusesEndlessNesting() {
        assertEquals("Sets may be nested at most 200 deep.",
                parse("CONSTANT c = " + "{".repeat(100_000)).diagnostics().getFirst().message());
    }

    @Test
    void findsAConfigurationAfterItsModule() {
        var source = new Source("M.tla", null, "---- MODULE M ----\n====\n"
                + "---- CONFIG N ----\nINIT B\n====\n----- CONFIG M -----\nINIT A\n====\nprose");
        Config config = Config.embeddedIn(source, "M");
        assertEquals(List.of("A"), names(config, Keyword.INIT));
        assertEquals(7, config.names(Keyword.INIT).getFirst().range().line());
        assertNull(Config.embeddedIn(source, "Other"));
    }
}
