---- MODULE Randomization ----
\* Random samples of sets that are too large to check in full. Each evaluation draws anew.
LOCAL INSTANCE Naturals
LOCAL INSTANCE FiniteSets

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* k different elements of S, or all of S if it has fewer.
RandomSubset(k, S) == BuiltIn(<<"RandomSubset", k, S>>)

\* The set of k draws of a subset of S, each with n elements on average. Equal draws make it smaller than k.
RandomSetOfSubsets(k, n, S) == BuiltIn(<<"RandomSetOfSubsets", k, n, S>>)

\* The sizes of five evaluations of RandomSetOfSubsets(k, n, S), to help in choosing k and n.
TestRandomSetOfSubsets(k, n, S) == [attempt \in 1 .. 5 |-> Cardinality(RandomSetOfSubsets(k, n, S))]
====
