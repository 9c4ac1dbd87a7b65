package org.primed.syntax;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Node;

/** Whatever the text, the parser returns a well-formed tree, and a hole in the tree comes with an error. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int MUTANTS = 8_000;
    private static final List<String> SEEDS = Stream.concat(
            Stream.concat(CasesTest.UNIT_FILES.stream(), Stream.of("files"))
                    .flatMap(file -> Case.in(file).stream()).map(Case::input),
            Case.in("expressions").stream().flatMap(test -> test.input().lines()).map(line -> "A == " + line)).toList();

    @Test
    void everyTruncation() {
        for (String seed : SEEDS) {
            for (int length = 0; length <= seed.length(); length++) {
                check(seed.substring(0, length));
            }
        }
    }

    @Test
    void seededMutations() {
        Random random = new Random(1);
        for (int i = 0; i < MUTANTS; i++) {
            check(mutant(random));
        }
    }

    static String mutant(Random random) {
        StringBuilder text = new StringBuilder(pick(SEEDS, random)).append('\n').append(pick(SEEDS, random));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int start = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), start + random.nextInt(6));
            String donor = pick(SEEDS, random);
            text.replace(start, end, switch (random.nextInt(4)) {
                case 0 -> "";
                case 1 -> String.valueOf((char) random.nextInt(random.nextBoolean() ? 0x80 : 0x10000));
                case 2 -> donor.substring(random.nextInt(donor.length()));
                default -> " " + pick(List.of(donor.split(" +")), random) + " ";
            });
        }
        return text.toString();
    }

    static void check(String text) {
        try {
            Source bare = CasesTest.source(text);
            Source module = CasesTest.source("---- MODULE M ----\n" + text + "\n====");
            Parsed<Expr> expression = Parser.expression(bare);
            check(List.of(expression.tree()), expression);
            var units = Parser.units(bare);
            check(units.tree(), units);
            var modules = Parser.modules(module);
            check(modules.tree(), modules);
            checkOrder(Parser.moduleTokens(module).stream().map(Token::range).toList(), 0, module.text().length());
        } catch (RuntimeException | AssertionError failure) {
            throw new AssertionError("On this text:\n" + text, failure);
        }
    }

    private static void check(List<? extends Node> roots, Parsed<?> parsed) {
        parsed.diagnostics().forEach(found -> assertTrue(DiagnosticText.render(found).endsWith("^")));
        List<Node> pending = new ArrayList<>(roots);
        while (!pending.isEmpty()) {
            Node node = pending.removeLast();
            assertFalse(node instanceof Expr.Invalid && !parsed.hasErrors(), "A hole without an error");
            checkOrder(node.children().stream().map(Node::range).toList(), node.range().start(), node.range().end());
            pending.addAll(node.children());
        }
    }

    private static void checkOrder(List<Range> ranges, int start, int end) {
        int reached = start;
        for (Range range : ranges) {
            assertTrue(reached <= range.start() && range.start() <= range.end() && range.end() <= end,
                    ranges::toString);
            reached = range.end();
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
