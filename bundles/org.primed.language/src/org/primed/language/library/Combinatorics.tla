---- MODULE Combinatorics ----
\* Counting arrangements and selections.
EXTENDS Naturals

\* factorial[n] is the product of 1 .. n.
factorial[n \in Nat] == IF n > 1 THEN factorial[n - 1] * n ELSE 1

\* The number of ways to pick k things out of n.
choose(n, k) == LET ways[j \in 0 .. k] == IF j = 0 THEN 1 ELSE (ways[j - 1] * ((n + 1) - j)) \div j IN ways[k]
====
