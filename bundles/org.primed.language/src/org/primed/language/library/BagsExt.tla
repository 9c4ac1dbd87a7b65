---- MODULE BagsExt ----
\* Adding to, taking from and folding over bags.
LOCAL INSTANCE Bags
LOCAL INSTANCE Integers

\* B with one more copy of x.
BagAdd(B, x) == IF BagIn(x, B) THEN [B EXCEPT ![x] = @ + 1] ELSE (x :> 1) @@ B

\* B without any copy of x.
BagRemoveAll(B, x) == [other \in BagToSet(B) \ {x} |-> B[other]]

\* B with one copy of x fewer, if it has any.
BagRemove(B, x) == IF CopiesIn(x, B) > 1 THEN [B EXCEPT ![x] = @ - 1] ELSE BagRemoveAll(B, x)

\* op(f(x1), op(f(x2), ... op(f(xn), base))) over all copies in B, where choose picks each x from the elements left.
MapThenFoldBag(op(_, _), base, f(_), choose(_), B) ==
    LET RECURSIVE Over(_)
        Over(left) ==
            IF left = EmptyBag THEN base
            ELSE LET x == choose(DOMAIN left) IN op(f(x), Over(BagRemove(left, x)))
    IN  Over(B)

\* Starts from base and takes op(result so far, x) for each copy x in B, in the order that CHOOSE picks them.
FoldBag(op(_, _), base, B) ==
    LET RECURSIVE Over(_, _)
        Over(left, result) ==
            IF left = EmptyBag THEN result
            ELSE LET x == CHOOSE any \in DOMAIN left : TRUE IN Over(BagRemove(left, x), op(result, x))
    IN  Over(B, base)

\* The sum of all copies in a bag of integers.
SumBag(B) == FoldBag(LAMBDA sum, n : sum + n, 0, B)

\* The product of all copies in a bag of integers.
ProductBag(B) == FoldBag(LAMBDA product, n : product * n, 1, B)
====
