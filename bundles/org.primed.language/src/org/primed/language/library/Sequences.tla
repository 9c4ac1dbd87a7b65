---- MODULE Sequences ----
\* Finite sequences: the functions whose domain is 1 .. n. Len, \o, Tail and SubSeq also accept strings.
LOCAL INSTANCE Naturals

\* The set of all finite sequences of elements of S.
Seq(S) == UNION {[1 .. size -> S] : size \in Nat}

\* The number of elements in s.
Len(s) == CHOOSE size \in Nat : 1 .. size = DOMAIN s

\* The elements of s, then those of t.
s \o t == [k \in 1 .. Len(s) + Len(t) |-> IF k > Len(s) THEN t[k - Len(s)] ELSE s[k]]

\* s with e added at its end.
Append(s, e) == s \o <<e>>

\* The first element of s, which must not be empty.
Head(s) == s[1]

\* The elements of s at positions m to n. Empty when m > n.
SubSeq(s, m, n) == [k \in 1 .. (n + 1) - m |-> s[(m + k) - 1]]

\* All but the first element of s, which must not be empty.
Tail(s) == CASE Len(s) > 0 -> SubSeq(s, 2, Len(s))

\* The elements of s that pass Test, in their order.
SelectSeq(s, Test(_)) ==
    LET from[k \in 1 .. Len(s) + 1] ==
            IF k > Len(s) THEN <<>> ELSE (IF Test(s[k]) THEN <<s[k]>> ELSE <<>>) \o from[k + 1]
    IN  from[1]
====
