---- MODULE Bags ----
\* Bags, or multisets. A bag is a function from its elements to their numbers of copies, which are positive.
EXTENDS TLC
LOCAL INSTANCE Naturals

LOCAL Total(count) ==
    LET over[keys \in SUBSET DOMAIN count] ==
            IF keys = {} THEN 0 ELSE LET k == CHOOSE any \in keys : TRUE IN count[k] + over[keys \ {k}]
    IN  over[DOMAIN count]

LOCAL WithoutZeros(count) == [e \in {x \in DOMAIN count : count[x] > 0} |-> count[e]]

\* Whether the function B is a bag.
IsABag(B) == \A e \in DOMAIN B : B[e] \in Nat /\ B[e] # 0

\* The set of the elements of B.
BagToSet(B) == DOMAIN B

\* The bag with one copy of each element of S.
SetToBag(S) == [x \in S |-> 1]

\* Whether B has a copy of e.
BagIn(e, B) == e \in DOMAIN B

\* The bag with no elements.
EmptyBag == <<>>

\* How many copies of e are in B.
CopiesIn(e, B) == IF e \notin DOMAIN B THEN 0 ELSE B[e]

\* The copies of both bags together.
B1 (+) B2 == [x \in DOMAIN B1 \cup DOMAIN B2 |-> CopiesIn(x, B1) + CopiesIn(x, B2)]

\* B1 with a copy taken out for each copy in B2, as far as there are any.
B1 (-) B2 == WithoutZeros([x \in DOMAIN B1 |-> B1[x] - CopiesIn(x, B2)])

\* The copies of all the bags in the set S together.
BagUnion(S) == [x \in UNION {DOMAIN B : B \in S} |-> Total([B \in S |-> CopiesIn(x, B)])]

\* Whether B2 has at least as many copies of each element as B1.
B1 \sqsubseteq B2 == \A x \in DOMAIN B1 : B1[x] \leq CopiesIn(x, B2)

\* The number of copies in B, of all elements.
BagCardinality(B) == Total(B)

\* The set of all bags that are contained in B.
SubBag(B) == {WithoutZeros(count) : count \in {c \in [DOMAIN B -> 0 .. Total(B)] : c \sqsubseteq B}}

\* The bag with a copy of F(e) for each copy of e in B.
BagOfAll(F(_), B) == [y \in {F(x) : x \in DOMAIN B} |-> Total([x \in {z \in DOMAIN B : F(z) = y} |-> B[x]])]
====
