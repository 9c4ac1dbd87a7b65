package org.primed.checker.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.primed.checker.Value;
import org.primed.language.Library;
import org.primed.language.term.Symbol.Definition;

/** Evaluates each native on many small arguments, and its TLA+ definition too, from a copy under another name. */
class NativesMatchDefinitionsTest {
    private static final String ARGUMENTS = """
            Seqs(most) == UNION {[1 .. size -> 1 .. 3] : size \\in 0 .. most}
            Words == <<"", "a", "b", "aa", "ab", "aab", "aba", "aaaa", "abab">>
            Sets == SUBSET {2, 3, 5, 7} \\cup {{{}, {1}, {1, 2}}}
            Maps == UNION {[keys -> 1 .. 3] : keys \\in SUBSET {0, 2, 5}}
            Digraphs == [node : {1 .. 3}, edge : SUBSET ((1 .. 3) \\X (1 .. 3))] \\cup {[node |-> {}, edge |-> {}]}
            Networks == [node : {1 .. 4}, edge : SUBSET {{1}, {1, 2}, {1, 3}, {2, 3}, {2, 4}, {3, 4}}]
            Pair(first, second) == <<first, second>>
            IsOdd(number) == number % 2 = 1
            """;

    /** A module, the bound names, and expressions in them. */
    private static final List<Comparison> COMPARISONS = List.of(
            new Comparison("TLC", "S \\in Sets", "Permutations(S)"),
            new Comparison("TLC", "s \\in Seqs(4)", "SortSeq(s, <)", "SortSeq(s, >=)",
                    "SortSeq(s, LAMBDA a, b : a % 2 < b % 2)", "SortSeq(s, LAMBDA a, b : b % a = 0)"),
            new Comparison("Bags", "A, B \\in Maps \\cup {<<0, 1>>}", "A (+) B", "A (-) B",
                    "BagUnion({A, B, 2 :> 1})"),
            new Comparison("Bags", "B \\in Maps", "BagCardinality(B)", "SubBag(B)", "BagOfAll(IsOdd, B)"),
            new Comparison("Bags", "B \\in Maps \\cup {<<0, 1>>}", "IsABag(B)"),
            new Comparison("TLCExt", "x \\in 0 .. 1", "TLCDefer(x)"),
            new Comparison("BagsExt", "B \\in Maps, x \\in 0 .. 2", "FoldBag(Pair, x, B)"),
            new Comparison("Folds", "S \\in SUBSET (1 .. 5)",
                    "MapThenFoldSet(Pair, 0, LAMBDA n : n * n, LAMBDA T : CHOOSE n \\in T : TRUE, S)",
                    "MapThenFoldSet(Pair, 0, IsOdd, LAMBDA T : CHOOSE n \\in T : \\A m \\in T : m <= n, S)"),
            new Comparison("Functions", "f \\in Maps \\cup Seqs(3)", "Range(f)", "IsInjective(f)", "AntiFunction(f)",
                    "FoldFunction(Pair, 0, f)", "FoldFunctionOnSet(Pair, 0, f, DOMAIN f \\ {2})"),
            new Comparison("FiniteSetsExt", "S \\in Sets, k \\in -1 .. 5", "FoldSet(Pair, k, S)", "kSubset(k, S)",
                    "{T \\in SUBSET S : T \\in kSubset(k, S)}", "Cardinality(kSubset(k, S))"),
            new Comparison("FiniteSetsExt", "S \\in (SUBSET (-2 .. 3) \\ {{}}) \\cup {-70 .. 70}", "Max(S)", "Min(S)",
                    "Quantify(S, IsOdd)"),
            new Comparison("SequencesExt", "S \\in Sets", "SetToSeq(S)", "SetToSeqs(S)", "SetToAllKPermutations(S)"),
            new Comparison("SequencesExt", "s \\in Seqs(4)", "ToSet(s)", "ToBag(s)", "Contains(s, 2)",
                    "SelectInSeq(s, IsOdd)", "SelectLastInSeq(s, IsOdd)", "FoldLeft(Pair, 0, s)",
                    "FoldRight(Pair, s, 0)", "FoldSeq(Pair, 0, s)",
                    "[i \\in 1 .. 5, j \\in 0 .. Len(s) |-> SelectInSubSeq(s, i, j, IsOdd)]",
                    "[i \\in 1 .. 5, j \\in 0 .. Len(s) |-> SelectLastInSubSeq(s, i, j, IsOdd)]"),
            new Comparison("SequencesExt", "s \\in Seqs(2), t \\in Seqs(4)", "IsPrefix(s, t)",
                    "ReplaceAllSubSeqs(<<1, 9>>, s, t)", "ReplaceAllSubSeqs(<<>>, s, t)"),
            new Comparison("SequencesExt", "r, s, t \\in DOMAIN Words", "IsPrefix(Words[s], Words[t])",
                    "ReplaceAllSubSeqs(Words[r], Words[s], Words[t])"),
            new Comparison("Bitwise", "a, b \\in 0 .. 33 \\cup {2147483647}", "a & b", "a | b", "a ^^ b", "Not(a)",
                    "shiftR(a, b % 40)"),
            new Comparison("Combinatorics", "n, k \\in 0 .. 14", "choose(n, k)"),
            new Comparison("Relation", "G \\in Digraphs",
                    "TransitiveClosure([a, b \\in G.node |-> <<a, b>> \\in G.edge], G.node)"),
            new Comparison("Graphs", "G \\in Digraphs", "SimplePath(G)", "[n \\in 0 .. 3 |-> Descendants(G, n)]",
                    "Descendants([G EXCEPT !.node = @ \\ {1}], 1)"),
            new Comparison("UndirectedGraphs", "G \\in Networks", "SimplePath(G)", "ConnectedComponents(G)"));

    /** Their definitions only name a built-in meaning, have effects, or are compared below. */
    private static final Set<String> TESTED_OTHERWISE = Set.of("Print", "PrintT", "TLCSet", "SelectSeq");

    @TempDir
    Path folder;

    private record Comparison(String module, String bounds, String... expressions) { }

    @TestFactory
    Stream<DynamicTest> nativesGiveWhatTheirDefinitionsGive() {
        return COMPARISONS.stream().map(comparison -> DynamicTest.dynamicTest(comparison.module(), () -> {
            String text = Objects.requireNonNull(Library.source(comparison.module())).text();
            Files.writeString(folder.resolve("Copy.tla"), text.replace("MODULE " + comparison.module(), "MODULE Copy"));
            var natives = new Sandbox(folder, "EXTENDS Integers, " + comparison.module() + "\n" + ARGUMENTS);
            var definitions = new Sandbox(folder, "EXTENDS Integers, Copy\n" + ARGUMENTS);
            for (String expression : comparison.expressions()) {
                String table = "[" + comparison.bounds() + " |-> " + expression + "]";
                assertSameTable((Value.Function) definitions.evaluate(table), (Value.Function) natives.evaluate(table),
                        expression);
            }
        }));
    }

    @Test
    void selectSeqGivesWhatItsDefinitionGives() throws Exception {
        String text = Objects.requireNonNull(Library.source("Sequences")).text();
        String definition = text.substring(text.indexOf("SelectSeq(s,"), text.indexOf("===="))
                .replace("SelectSeq", "Copy");
        var sandbox = new Sandbox(folder, "EXTENDS Integers, Sequences\n" + ARGUMENTS + definition);
        sandbox.assertValue("[q \\in Seqs(4) |-> Copy(q, IsOdd)]", "[q \\in Seqs(4) |-> SelectSeq(q, IsOdd)]");
    }

    @Test
    void everyNativeWithADefinitionIsCompared() throws IOException {
        var empty = new Sandbox(folder, "");
        var natives = new Natives(empty.model(""), empty.options, _ -> { });
        List<String> missed = new ArrayList<>();
        for (String module : Library.moduleNames()) {
            for (Definition definition : Sandbox.definitionsOf(folder, module)) {
                if (natives.find(definition) != null && !definition.body().range().text().contains("BuiltIn(")
                        && !isCompared(definition)) {
                    missed.add(module + "!" + definition.name());
                }
            }
        }
        assertEquals(List.of(), missed);
    }

    private static boolean isCompared(Definition definition) {
        String spelling = Map.of("\\oplus", "(+)", "\\ominus", "(-)")
                .getOrDefault(definition.name(), definition.name());
        Pattern use = Pattern.compile("(?<!\\w)" + Pattern.quote(spelling) + "[ (]");
        return TESTED_OTHERWISE.contains(spelling) || COMPARISONS.stream()
                .filter(comparison -> comparison.module().equals(definition.moduleName()))
                .flatMap(comparison -> Stream.of(comparison.expressions())).anyMatch(use.asPredicate());
    }

    private static void assertSameTable(Value.Function expected, Value.Function actual, String expression) {
        assertFalse(expected.keys().isEmpty());
        assertEquals(expected.keys(), actual.keys());
        for (int i = 0; i < expected.keys().size(); i++) {
            assertEquals(expected.values().get(i).toTla(), actual.values().get(i).toTla(),
                    expression + " at " + expected.keys().get(i).toTla());
        }
    }
}
