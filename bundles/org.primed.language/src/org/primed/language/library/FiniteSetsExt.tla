---- MODULE FiniteSetsExt ----
\* Folds, sums, extremes and selections over finite sets.
EXTENDS Integers, FiniteSets, Folds, Functions

\* Starts from base and takes op(x, result so far) for each x in set, in the order that CHOOSE picks them.
FoldSet(op(_, _), base, set) ==
    LET RECURSIVE Over(_, _)
        Over(left, result) ==
            IF left = {} THEN result ELSE LET x == CHOOSE any \in left : TRUE IN Over(left \ {x}, op(x, result))
    IN  Over(set, base)

\* The sum of a set of integers.
SumSet(set) == FoldSet(LAMBDA n, sum : sum + n, 0, set)

\* The product of a set of integers.
ProductSet(set) == FoldSet(LAMBDA n, product : product * n, 1, set)

\* FoldSet with the set before the starting value.
ReduceSet(op(_, _), set, acc) == FoldSet(op, acc, set)

\* The sum of op(x) over all x in set. Equal terms each count.
MapThenSumSet(op(_), set) == FoldSet(LAMBDA x, sum : sum + op(x), 0, set)

\* The union of the sets in S.
FlattenSet(S) == UNION S

\* The elements that are in exactly one of A and B.
SymDiff(A, B) == (A \cup B) \ (A \cap B)

\* How many elements of S satisfy P.
Quantify(S, P(_)) == FoldSet(LAMBDA x, count : IF P(x) THEN count + 1 ELSE count, 0, S)

\* The subsets of S that have exactly k elements.
kSubset(k, S) == {part \in SUBSET S : k = Cardinality(part)}

\* The largest of a set of integers that is not empty.
Max(S) == CHOOSE top \in S : ~\E n \in S : n > top

\* The smallest of a set of integers that is not empty.
Min(S) == CHOOSE bottom \in S : ~\E n \in S : n < bottom

\* Every set that results from picking one element out of each member of Sets.
Choices(Sets) == FoldSet(LAMBDA options, picks : {pick \cup {x} : pick \in picks, x \in options}, {{}}, Sets)

\* The one element of S that satisfies P. An error if there is none, or more than one.
ChooseUnique(S, P(_)) == LET matches == {x \in S : P(x)} IN CHOOSE only \in matches : matches = {only}
====
