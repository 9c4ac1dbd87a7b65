---- MODULE SequencesExt ----
\* Conversions, searches, edits and folds for sequences.
EXTENDS Sequences, Naturals, FiniteSets, FiniteSetsExt, Folds, Functions, Bags, TLC

LOCAL OccursAtPosition(s, t, i) == (i + Len(s)) - 1 \leq Len(t) /\ SubSeq(t, i, (i + Len(s)) - 1) = s

\* The set of the elements of s.
ToSet(s) == {s[k] : k \in DOMAIN s}

\* The bag of the elements of s, with a copy for each occurrence.
ToBag(s) == [e \in ToSet(s) |-> Cardinality({k \in DOMAIN s : s[k] = e})]

\* The elements of S, once each, in the order that CHOOSE picks them.
SetToSeq(S) == FoldSet(LAMBDA e, listed : Append(listed, e), <<>>, S)

\* Every sequence that lists the elements of S once each.
SetToSeqs(S) == {order \in [1 .. Cardinality(S) -> S] : ToSet(order) = S}

\* The elements of S, sorted by the order op.
SetToSortSeq(S, op(_, _)) == SortSeq(SetToSeq(S), op)

\* Every sequence of distinct elements of S, the empty one included.
SetToAllKPermutations(S) == UNION {SetToSeqs(part) : part \in SUBSET S}

\* The sequences of exactly n elements of set.
TupleOf(set, n) == [1 .. n -> set]

\* The sequences of at most n elements of set.
SeqOf(set, n) == UNION {TupleOf(set, size) : size \in 0 .. n}

\* The sequences of at most n elements of S: a finite stand-in for Seq(S).
BoundedSeq(S, n) == SeqOf(S, n)

\* Whether e is an element of s. For two strings, whether e is a part of s.
Contains(s, e) == \E k \in DOMAIN s : e = s[k]

\* Whether op(a, b) holds whenever a comes before b in s.
IsSorted(s, op(_, _)) == \A j \in 1 .. Len(s) : \A k \in j + 1 .. Len(s) : op(s[j], s[k])

\* s from back to front.
Reverse(s) == [k \in 1 .. Len(s) |-> s[(Len(s) + 1) - k]]

\* s without any occurrence of e.
Remove(s, e) == SelectSeq(s, LAMBDA other : ~(other = e))

\* s with new in the place of each old.
ReplaceAll(s, old, new) == [k \in DOMAIN s |-> IF s[k] # old THEN s[k] ELSE new]

\* The first position in from .. to at which the element of seq passes Test, or 0 if there is none.
SelectInSubSeq(seq, from, to, Test(_)) ==
    LET scan[k \in from .. to + 1] == IF k > to THEN 0 ELSE IF Test(seq[k]) THEN k ELSE scan[k + 1]
    IN  IF from > to THEN 0 ELSE scan[from]

\* The position of the first element of seq that passes Test, or 0 if there is none.
SelectInSeq(seq, Test(_)) == SelectInSubSeq(seq, 1, Len(seq), Test)

\* The last position in from .. to at which the element of seq passes Test, or 0 if there is none.
SelectLastInSubSeq(seq, from, to, Test(_)) ==
    LET scan[k \in from - 1 .. to] == IF k < from THEN 0 ELSE IF Test(seq[k]) THEN k ELSE scan[k - 1]
    IN  IF from > to THEN 0 ELSE scan[to]

\* The position of the last element of seq that passes Test, or 0 if there is none.
SelectLastInSeq(seq, Test(_)) == SelectLastInSubSeq(seq, 1, Len(seq), Test)

\* s with e put in at position i. The elements from there on move back by one.
InsertAt(s, i, e) == Append(SubSeq(s, 1, i - 1), e) \o SubSeq(s, i, Len(s))

\* s with e in the place of its element at position i.
ReplaceAt(s, i, e) == [s EXCEPT ![i] = e]

\* s without its element at position i.
RemoveAt(s, i) == LET rest == SubSeq(s, i + 1, Len(s)) IN SubSeq(s, 1, i - 1) \o rest

\* s without the first element that passes Test, if any does.
RemoveFirstMatch(s, Test(_)) == LET found == SelectInSeq(s, Test) IN IF found = 0 THEN s ELSE RemoveAt(s, found)

\* s without the first occurrence of e, if there is one.
RemoveFirst(s, e) == RemoveFirstMatch(s, LAMBDA other : other = e)

\* seq with elt added at its start.
Cons(elt, seq) == <<elt>> \o seq

\* seq with elt added at its end: Append with the arguments in the order that folds pass them.
Snoc(elt, seq) == Append(seq, elt)

\* All but the last element of s.
Front(s) == SubSeq(s, 1, Len(s) - 1)

\* The last element of s, which must not be empty.
Last(s) == s[Len(s)]

\* Whether t starts with s.
IsPrefix(s, t) == OccursAtPosition(s, t, 1)

\* Whether t starts with s, and is longer.
IsStrictPrefix(s, t) == Len(s) < Len(t) /\ IsPrefix(s, t)

\* Whether t ends with s.
IsSuffix(s, t) == Len(s) \leq Len(t) /\ OccursAtPosition(s, t, (Len(t) + 1) - Len(s))

\* Whether t ends with s, and is longer.
IsStrictSuffix(s, t) == Len(s) < Len(t) /\ IsSuffix(s, t)

\* The sequences that s starts with, from the empty one to s itself.
Prefixes(s) == {SubSeq(s, 1, size) : size \in 0 .. Len(s)}

\* The sequences that every member of S starts with.
CommonPrefixes(S) ==
    IF S = {} THEN {} ELSE {start \in Prefixes(CHOOSE any \in S : TRUE) : \A s \in S : IsPrefix(start, s)}

\* The longest sequence that every member of S starts with. S must not be empty.
LongestCommonPrefix(S) ==
    LET starts == CommonPrefixes(S) IN CHOOSE start \in starts : Len(start) + 1 = Cardinality(starts)

\* The sequences that s ends with, from the empty one to s itself.
Suffixes(s) == {SubSeq(s, first, Len(s)) : first \in 1 .. Len(s) + 1}

\* a modulo b, but in 1 .. b, so that it can index a sequence of length b.
SeqMod(a, b) == ((a - 1) % b) + 1

\* Starts from base and takes op(result so far, e) for each element e of seq, from first to last.
FoldLeft(op(_, _), base, seq) ==
    LET upTo[k \in 0 .. Len(seq)] == IF k = 0 THEN base ELSE op(upTo[k - 1], seq[k]) IN upTo[Len(seq)]

\* Starts from base and takes op(e, result so far) for each element e of seq, from last to first.
FoldRight(op(_, _), seq, base) == FoldLeft(LAMBDA result, e : op(e, result), base, Reverse(seq))

\* Starts from base and takes op(e, result so far) for each element e of seq, from first to last.
FoldSeq(op(_, _), base, seq) ==
    FoldSet(LAMBDA k, result : op(seq[k], result), base, DOMAIN seq)

\* FoldLeft over the positions of seq instead of its elements.
FoldLeftDomain(op(_, _), base, seq) == FoldLeft(op, base, [k \in 1 .. Len(seq) |-> k])

\* FoldRight over the positions of seq instead of its elements.
FoldRightDomain(op(_, _), seq, base) == FoldRight(op, [k \in 1 .. Len(seq) |-> k], base)

\* The sequences in seqs joined into one. Strings are joined into a string.
FlattenSeq(seqs) == IF Len(seqs) > 0 THEN FoldLeft(LAMBDA joined, s : joined \o s, Head(seqs), Tail(seqs)) ELSE seqs

\* The pairs <<s[k], t[k]>>, as far as the shorter sequence goes.
Zip(s, t) == [k \in DOMAIN s \cap DOMAIN t |-> <<s[k], t[k]>>]

\* << <<s[1]>>, <<t[1]>>, <<s[2]>>, <<t[2]>>, ... >> for sequences of one length. Two empty ones give << <<>>, <<>> >>.
Interleave(s, t) ==
    CASE Len(s) = Len(t) ->
        IF Len(s) = 0 THEN <<s, t>>
        ELSE [k \in 1 .. 2 * Len(s) |-> <<IF k % 2 = 0 THEN t[k \div 2] ELSE s[(k + 1) \div 2]>>]

\* Every run of adjacent elements of s, the empty one included.
SubSeqs(s) == UNION {Prefixes(ending) : ending \in Suffixes(s)}

\* Every sequence that results from leaving out any elements of s.
AllSubSeqs(s) == FoldLeft(LAMBDA kept, e : kept \cup {Append(start, e) : start \in kept}, {<<>>}, s)

\* The first position of t at which s occurs. An error if there is none.
IndexFirstSubSeq(s, t) == Min({k \in 1 .. Len(t) + 1 : OccursAtPosition(s, t, k)})

\* t with r in the place of s, which occurs in t at position i.
ReplaceSubSeqAt(i, r, s, t) == (SubSeq(t, 1, i - 1) \o r) \o SubSeq(t, Len(s) + i, Len(t))

\* t with r in the place of the first occurrence of s, if there is one.
ReplaceFirstSubSeq(r, s, t) ==
    IF \A k \in 1 .. Len(t) + 1 : ~OccursAtPosition(s, t, k) THEN t
    ELSE ReplaceSubSeqAt(IndexFirstSubSeq(s, t), r, s, t)

\* t with r in the place of each occurrence of s, taken from left to right without overlap.
\* An empty s occurs before each element.
ReplaceAllSubSeqs(r, s, t) ==
    LET from[k \in 1 .. Len(t) + 1] ==
            IF k > Len(t) THEN SubSeq(t, 1, 0)
            ELSE IF Len(s) = 0 THEN (r \o SubSeq(t, k, k)) \o from[k + 1]
            ELSE IF OccursAtPosition(s, t, k) THEN r \o from[k + Len(s)]
            ELSE SubSeq(t, k, k) \o from[k + 1]
    IN  IF s = t THEN r ELSE from[1]
====
