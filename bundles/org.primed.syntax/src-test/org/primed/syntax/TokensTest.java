package org.primed.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.primed.syntax.CasesTest.source;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

class TokensTest {
    @Test
    void aFileHasProseCommentsAndCode() {
        assertEquals(List.of("PROSE Hi\n", "SEPARATOR ----", "KEYWORD MODULE", "IDENTIFIER M", "SEPARATOR ----",
                "BLOCK_COMMENT (* a (* b *) *)", "IDENTIFIER A", "PUNCTUATION ==", "IDENTIFIER r", "PUNCTUATION .",
                "IDENTIFIER IF", "OPERATOR \\cup", "STRING \"a\\n\"", "LINE_COMMENT \\* c", "STEP <1>a", "NUMBER \\h1F",
                "INVALID ;", "END_LINE ====", "PROSE \nBye"),
                shown(Parser.moduleTokens(source("Hi\n---- MODULE M ----\n"
                        + "(* a (* b *) *) A ≜ r.IF ∪ \"a\\n\" \\* c\n<1>a. \\h1F ;\n====\nBye"))));
    }

    @Test
    void unclosedStringsAndCommentsKeepTheirKind() {
        Source source = source("x \"a\n(* b\nc");
        assertEquals(List.of("STRING \"a", "BLOCK_COMMENT (* b\nc"),
                shown(Parser.tokens(new Range(source, 1, source.text().length()))));
    }

    @Test
    void aTokenDoesNotPassTheEndOfItsRange() {
        assertEquals(List.of("IDENTIFIER a", "OPERATOR \\leq"),
                shown(Parser.tokens(new Range(source("a <=> b"), 0, 4))));
    }

    @ParameterizedTest
    @EnumSource(Operator.class)
    void everySpellingCanBeAppliedAndDefined(Operator operator) {
        for (String spelling : operator.spellings()) {
            String form = switch (operator.fixity()) {
                case PREFIX -> "%s a";
                case INFIX -> "a %s b";
                case POSTFIX -> "a %s";
            };
            Parsed<Expr> parsed = Parser.expression(source(form.formatted(spelling)));
            assertEquals("(" + form.formatted(operator.canonical()) + ")",
                    Sketch.of(List.of(parsed.tree()), parsed.diagnostics()));
            assertEquals("OperatorDefinition[" + form.formatted(operator.canonical()) + " 1]",
                    CasesTest.units(form.formatted(spelling) + " == 1"));
        }
    }

    private static List<String> shown(List<Token> tokens) {
        return tokens.stream().map(token -> token.kind() + " " + token.canonical()).toList();
    }
}
