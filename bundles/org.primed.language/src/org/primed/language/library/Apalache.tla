---- MODULE Apalache ----
\* The operators of specs written for the symbolic checker Apalache. Its hints have no effect here.
LOCAL INSTANCE Naturals
LOCAL INSTANCE Sequences

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* x = e, marked as an assignment to x.
x := e == x = e

\* Any value of bounded size. Only a symbolic checker can evaluate it.
Gen(size) == BuiltIn(<<"Gen", size>>)

\* Some element of S.
Guess(S) == CHOOSE any \in S : TRUE

\* The function that maps the first component of each pair in S to its second.
SetAsFun(S) == [key \in {pair[1] : pair \in S} |-> (CHOOSE pair \in S : pair[1] = key)[2]]

\* The sequence of F(1) to F(N).
MkSeq(N, F(_)) == [k \in 1 .. N |-> F(k)]

\* The sequence of fn[1] to fn[len], cut off at capacity elements.
FunAsSeq(fn, len, capacity) == [k \in 1 .. (IF len < capacity THEN len ELSE capacity) |-> fn[k]]

\* Equals e, an existential formula.
Skolem(e) == e

\* Equals the set S.
Expand(S) == S

\* Equals cardExpr, a comparison of a cardinality with a constant.
ConstCardinality(cardExpr) == cardExpr

\* Starts from v and takes Op(result so far, e) for each element e of S.
ApaFoldSet(Op(_, _), v, S) ==
    LET RECURSIVE Over(_, _)
        Over(left, result) ==
            IF left = {} THEN result ELSE LET e == CHOOSE any \in left : TRUE IN Over(left \ {e}, Op(result, e))
    IN  Over(S, v)

\* Starts from v and takes Op(result so far, e) for each element e of seq, from first to last.
ApaFoldSeqLeft(Op(_, _), v, seq) == ApaFoldSet(LAMBDA result, k : Op(result, seq[k]), v, 1 .. Len(seq))

\* Starts from start and takes F(result so far, k) for each k from 1 to N.
Repeat(F(_, _), N, start) == ApaFoldSet(F, start, 1 .. N)
====
