------------------------------ MODULE Counters ------------------------------
(* Next to nothing to evaluate, so that the search and its storage take the time. *)
EXTENDS Naturals
CONSTANTS Limit, Last
VARIABLES a, b, c, d
vars == <<a, b, c, d>>

Tick(counter, limit) == counter < limit - 1 /\ counter' = counter + 1
Init == a = 0 /\ b = 0 /\ c = 0 /\ d = 0
Next == \/ Tick(a, Limit) /\ UNCHANGED <<b, c, d>>
        \/ Tick(b, Limit) /\ UNCHANGED <<a, c, d>>
        \/ Tick(c, Limit) /\ UNCHANGED <<a, b, d>>
        \/ Tick(d, Last) /\ UNCHANGED <<a, b, c>>
Spec == Init /\ [][Next]_vars

Bounded == a + b + c + d < 3 * Limit + Last
NotAtTheEnd == vars # <<Limit - 1, Limit - 1, Limit - 1, Last - 1>>
=============================================================================
