package org.primed.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Unit;

class CasesTest {
    static final List<String> UNIT_FILES = List.of("lists", "units", "proofs", "errors", "recovery");

    @TestFactory
    Stream<DynamicTest> eachLineIsAnExpression() {
        return run("expressions", CasesTest::expressions);
    }

    @TestFactory
    Stream<DynamicTest> units() {
        return UNIT_FILES.stream().flatMap(file -> run(file, CasesTest::units));
    }

    @TestFactory
    Stream<DynamicTest> files() {
        return run("files", CasesTest::modules);
    }

    static String expressions(String lines) {
        return String.join("\n", lines.lines().map(line -> {
            Parsed<Expr> parsed = Parser.expression(source(line));
            return Sketch.of(List.of(parsed.tree()), parsed.diagnostics());
        }).toList());
    }

    static String units(String text) {
        Parsed<List<Unit>> parsed = Parser.units(source(text));
        return Sketch.of(parsed.tree(), parsed.diagnostics());
    }

    static String modules(String text) {
        Parsed<List<Unit.Module>> parsed = Parser.modules(source(text));
        return Sketch.of(parsed.tree(), parsed.diagnostics());
    }

    static Source source(String text) {
        return new Source("M.tla", null, text);
    }

    private static Stream<DynamicTest> run(String file, UnaryOperator<String> parse) {
        return Case.in(file).stream().map(test -> dynamicTest(file + ": " + test.title(), () -> {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                assertEquals(test.expected(), parse.apply(test.input().replace("\n", lineEnd)));
            }
        }));
    }
}
