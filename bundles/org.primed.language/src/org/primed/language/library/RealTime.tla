---- MODULE RealTime ----
\* Bounds on when actions happen, in terms of a clock that runs through the real numbers.
EXTENDS Reals

\* The current time.
VARIABLE now

\* An <<A>>_v step happens only after it has been enabled for D time units without a break,
\* and before it has been so for more than E.
RTBound(A, v, D, E) ==
    LET Waits(waited) ==
            waited' = IF (ENABLED <<A>>_v)' /\ ~<<A>>_v THEN waited + (now' - now) ELSE 0
    IN  \EE waited : /\ waited = 0
                     /\ [][Waits(waited)]_<<now, v, waited>>
                     /\ [][A => D \leq waited]_v
                     /\ [](waited \leq E)

\* Time only grows, passes every bound, and stands still while v changes.
RTnow(v) ==
    LET Tick == now' \in Real /\ now' > now /\ v' = v
    IN  /\ now \in Real
        /\ [][Tick]_now
        /\ \A bound \in Real : WF_now(Tick /\ now' > bound)
====
