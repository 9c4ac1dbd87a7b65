---- MODULE Integers ----
\* The natural numbers and their negatives.
EXTENDS Naturals

\* The negative of a.
-. a == 0 - a

\* The set of all whole numbers.
Int == Nat \cup {0 - n : n \in Nat}
====
