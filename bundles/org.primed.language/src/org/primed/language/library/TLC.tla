---- MODULE TLC ----
\* Printing, assertions, registers and other services of the checker.
LOCAL INSTANCE Naturals
LOCAL INSTANCE Sequences

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* Equals val, and prints out and val.
Print(out, val) == <<out, val>>[2]

\* Equals TRUE, and prints out.
PrintT(out) == Print(out, TRUE)

\* Equals TRUE if val does. Otherwise the check stops with an error that shows out.
Assert(val, out) == IF val THEN TRUE ELSE BuiltIn(<<"Assert", out>>)

\* The seconds since 1970 began.
JavaTime == BuiltIn("JavaTime")

\* The content of this worker's register i, a natural number or a string that starts with "s:".
\* Other strings ask about the run: "level", "diameter", "distinct", "generated", "queue", "duration",
\* "stats", "config", "spec", "action", "revision", and "all" for the registers of all workers.
TLCGet(i) == BuiltIn(<<"TLCGet", i>>)

\* Equals TRUE, and puts v in register i. TLCSet("exit", TRUE) ends the run.
TLCSet(i, v) == <<i, v, TRUE>>[3]

\* The function that maps d to e, and nothing else.
d :> e == [key \in {d} |-> e]

\* The functions f and g merged. Where both are defined, f wins.
f @@ g == [key \in DOMAIN f \cup DOMAIN g |-> IF key \notin DOMAIN f THEN g[key] ELSE f[key]]

\* The set of all one-to-one functions from S onto S. Used for symmetry sets.
Permutations(S) == {p \in [S -> S] : {p[x] : x \in S} = S}

\* s sorted so that Op(a, b) holds when a comes before b. Op is an order such as <.
SortSeq(s, Op(_, _)) ==
    LET Insert(t, e) ==
            LET slot[k \in 0 .. Len(t)] == IF k > 0 /\ Op(e, t[k]) THEN slot[k - 1] ELSE k
                before == slot[Len(t)]
            IN  SubSeq(t, 1, before) \o <<e>> \o SubSeq(t, before + 1, Len(t))
        sorted[n \in 0 .. Len(s)] == IF n = 0 THEN <<>> ELSE Insert(sorted[n - 1], s[n])
    IN  sorted[Len(s)]

\* An element of the set s, drawn anew at each evaluation.
RandomElement(s) == BuiltIn(<<"RandomElement", s>>)

\* A set that the checker takes to contain every value.
Any == BuiltIn("Any")

\* v written as TLA+, in a string.
ToString(v) == BuiltIn(<<"ToString", v>>)

\* Equals v, evaluated at once and in full.
TLCEval(v) == v
====
