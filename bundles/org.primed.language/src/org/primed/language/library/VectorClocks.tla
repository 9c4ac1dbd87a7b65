---- MODULE VectorClocks ----
\* Ordering the entries of a log by their vector clocks: functions from nodes to counts, where a missing node counts 0.
EXTENDS Naturals, Sequences, Functions
LOCAL INSTANCE TLC

LOCAL TicksAt(vector, n) == IF n \in DOMAIN vector THEN vector[n] ELSE 0

\* Whether each entry of log has a clock that is ahead of those of all earlier entries for some node.
IsCausalOrder(log, clock(_)) ==
    \A late \in 2 .. Len(log) : \A early \in 1 .. late - 1 :
        \E n \in DOMAIN clock(log[late]) : clock(log[late])[n] > TicksAt(clock(log[early]), n)

\* log in an order in which each entry follows all that happened before it. clock(entry) is the entry's vector clock,
\* node(entry) the node that logged it, and domain(vector) the nodes that a clock has counts for.
CausalOrder(log, clock(_), node(_), domain(_)) ==
    LET Ticks(vector) ==
            LET RECURSIVE Over(_)
                Over(left) ==
                    IF left = {} THEN 0 ELSE LET n == CHOOSE any \in left : TRUE IN vector[n] + Over(left \ {n})
            IN  Over(domain(vector))
        \* What happened earlier has seen fewer ticks in all.
        counted == SortSeq([k \in DOMAIN log |-> <<Ticks(clock(log[k])), log[k]>>], LAMBDA a, b : a[1] < b[1])
    IN  [k \in DOMAIN log |-> counted[k][2]]
====
