---- MODULE Folds ----
\* The general fold over a set.

\* op(f(x1), op(f(x2), ... op(f(xn), base))), where choose picks x1 from S, x2 from what is left, and so on.
MapThenFoldSet(op(_, _), base, f(_), choose(_), S) ==
    LET RECURSIVE Over(_)
        Over(left) == IF left # {} THEN op(f(choose(left)), Over(left \ {choose(left)})) ELSE base
    IN  Over(S)
====
