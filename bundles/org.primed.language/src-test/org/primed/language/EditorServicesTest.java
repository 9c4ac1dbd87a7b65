package org.primed.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.primed.language.term.Symbol;
import org.primed.syntax.Source;

class EditorServicesTest {
    private static int offset(Specification specification, String marker) {
        int offset = specification.root().source().text().indexOf(marker);
        assertTrue(offset >= 0, marker);
        return offset;
    }

    private static List<String> inScope(Specification specification, String marker) {
        return Workspace.names(specification.symbolsAt(specification.root().source(), offset(specification, marker)));
    }

    private static List<String> occurrences(Specification specification) {
        return specification.occurrences(specification.root().source()).stream().map(found -> switch (found.role()) {
            case DECLARATION -> "+";
            case USE -> "";
            case IMPLICIT_TARGET, IMPLICIT_REPLACEMENT -> "~";
        } + found.symbol().name()).toList();
    }

    @Test
    void everyNameIsAnOccurrence() {
        Specification specification = new Workspace().module("N", "CONSTANTS a, b\nOp == a").module("M", """
                CONSTANT b
                I == INSTANCE N WITH a <- b
                THEOREM T == \\A x : l(x) :: I!Op
                <1>1. TAKE y
                <1> QED BY <1>1, T!l(y) DEF I!Op""").load("M");
        assertEquals(List.of(), specification.diagnostics());
        assertEquals(List.of("+M", "+b", "+I", "N", "~b", "~b", "a", "b", "+T", "+x", "+l", "x", "I", "I!Op",
                "+<1>1", "+y", "<1>1", "T", "l", "y", "I", "I!Op"), occurrences(specification));
    }

    @Test
    void anImportedNameLeadsToItsOriginal() {
        Specification specification = new Workspace().module("N", "CONSTANT a\n\\* The answer.\nOp == a")
                .module("M", "I == INSTANCE N WITH a <- 1\nD == I!Op").load("M");
        Symbol symbol = specification.occurrenceAt(specification.root().source(), offset(specification, "Op")).symbol();
        assertEquals(specification.module("N").lookup("Op").range(), symbol.range());
        assertEquals("The answer.", symbol.comment());
    }

    @Test
    void aDeclarationHasTheCommentBesideItOrElseAboveIt() {
        Specification specification = Workspace.valid("""
                \\* The sizes.
                CONSTANTS a, b, \\* Just b.
                          F(_), (* An operator. *)
                          \\* Just d.
                          d,
                          e""");
        assertEquals(List.of("The sizes.", "Just b.", "An operator.", "Just d.", ""),
                specification.root().constants().stream().map(Symbol::comment).toList());
    }

    @Test
    void theNameThatStartsAtAnOffsetWinsOverOneThatEndsThere() {
        Specification specification = Workspace.valid("EXTENDS Naturals\nCONSTANT a\nD == a+a");
        Source source = specification.root().source();
        assertEquals("+", specification.occurrenceAt(source, offset(specification, "+")).symbol().name());
        assertEquals("a", specification.occurrenceAt(source, offset(specification, "+") + 2).symbol().name());
        assertNull(specification.occurrenceAt(source, offset(specification, "CONSTANT")));
    }

    @Test
    void scopesFollowTheText() {
        Specification specification = Workspace.valid("""
                CONSTANT c
                D(p) == LET q == 11 IN \\E r \\in 22 : {33 : s \\in 44}
                THEOREM ASSUME NEW n PROVE 55
                <1>1. PICK k : 66
                  BY 77
                <1> QED BY 88
                Last == 99""");
        assertEquals(List.of("p", "c"), inScope(specification, "11"));
        assertEquals(List.of("q", "p", "c"), inScope(specification, "22"));
        assertEquals(List.of("s", "r", "q", "p", "c"), inScope(specification, "33"));
        assertEquals(List.of("r", "q", "p", "c"), inScope(specification, "44"));
        assertEquals(List.of("<1>1", "n", "D", "c"), inScope(specification, "77"));
        assertEquals(List.of("k", "<1>1", "n", "D", "c"), inScope(specification, "88"));
        assertEquals(List.of("D", "c"), inScope(specification, "99"));
    }

    @Test
    void fixesNameTheModuleOrTheSpelling() {
        Specification specification = Workspace.of("Next == 1\nA == Nxt\nB == Len(A)");
        assertEquals(List.of(List.of(new Fix.Replace("Next")), List.of(new Fix.Extend("Sequences"))),
                specification.diagnostics().stream().map(specification::fixes).toList());
    }

    @Test
    void aSuggestionIsTheNearestNameIfAnyIsNear() {
        assertEquals("TypeOK", Spelling.closest("TypeOk", List.of("Types", "TypeOK")));
        assertEquals("Init", Spelling.closest("Inti", List.of("Spec", "Init")));
        assertNull(Spelling.closest("x", List.of("y")));
        assertNull(Spelling.closest("Safety", List.of("Spec")));
    }
}
