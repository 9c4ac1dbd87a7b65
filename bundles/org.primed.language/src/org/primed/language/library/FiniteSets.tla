---- MODULE FiniteSets ----
\* The size of a set.
LOCAL INSTANCE Naturals

LOCAL HasSize(S, n) == \E number \in [S -> 1 .. n] : \A k \in 1 .. n : \E x \in S : {y \in S : number[y] = k} = {x}

\* Whether S has finitely many elements.
IsFiniteSet(S) == \E n \in Nat : HasSize(S, n)

\* The number of elements in the finite set S.
Cardinality(S) == CHOOSE n \in Nat : HasSize(S, n)
====
