package org.primed.checker.internal.symmetry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.primed.checker.internal.program.Specs;

/** The counts are those of unlabelled structures, which are known. */
class SymmetryTest {
    private static final String GRAPHS = """
            CONSTANT P
            VARIABLE edges
            Init == edges = {}
            Next == \\E a, b \\in P : a # b /\\ edges' = edges \\cup {{a, b}}
            All == Permutations(P)
            """;

    /** Up to five values every permutation is tried, and from six on they are sorted. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"a, b, c, d | 11", "a, b, c, d, e | 34", "a, b, c, d, e, f | 156",
        "a, b, c, d, e, f, g | 1044"})
    void graphsAreCountedUpToIsomorphism(String nodes, int graphs) {
        assertEquals(graphs,
                Specs.check(GRAPHS, "INIT Init NEXT Next SYMMETRY All CONSTANT P = {" + nodes + "}").distinct());
    }

    @Test
    void twoSetsArePermutedIndependently() {
        // Functions from 5 balls to 4 boxes, both unlabelled, are the partitions of 5 into at most 4 parts.
        assertEquals(6, Specs.check("""
                CONSTANTS Balls, Boxes
                VARIABLE place
                Init == place \\in [Balls -> Boxes]
                Next == UNCHANGED place
                Both == Permutations(Balls) \\cup Permutations(Boxes)
                """, "INIT Init NEXT Next SYMMETRY Both CONSTANTS Balls = {a, b, c, d, e} Boxes = {w, x, y, z}")
                .distinct());
    }

    @Test
    void aGeneratorStandsForItsWholeGroup() {
        // The necklaces of four beads in two colours.
        assertEquals(6, Specs.check("""
                CONSTANTS a, b, c, d
                VARIABLE black
                Init == black \\in SUBSET {a, b, c, d}
                Next == UNCHANGED black
                Turn == {a :> b @@ b :> c @@ c :> d @@ d :> a}
                """, "INIT Init NEXT Next SYMMETRY Turn CONSTANTS a = a b = b c = c d = d").distinct());
    }
}
