------------------- MODULE SpinLock -------------------
(* Processes take a lock whenever they find it free. *)
(* Two never hold it together, but one of them can   *)
(* be unlucky for ever.                              *)
(*                                                   *)
(* Press F11 to see the loop. Then make Acquire      *)
(* strongly fair (SF_vars), and check again.         *)
CONSTANT Procs

VARIABLES pc, locked

vars == <<pc, locked>>

Init == /\ pc = [p \in Procs |-> "idle"]
        /\ locked = FALSE

Request(p) == /\ pc[p] = "idle"
              /\ pc' = [pc EXCEPT ![p] = "wait"]
              /\ UNCHANGED locked

Acquire(p) == /\ pc[p] = "wait" /\ ~locked
              /\ pc' = [pc EXCEPT ![p] = "hold"]
              /\ locked' = TRUE

Release(p) == /\ pc[p] = "hold"
              /\ pc' = [pc EXCEPT ![p] = "idle"]
              /\ locked' = FALSE

Next == \E p \in Procs :
            Request(p) \/ Acquire(p) \/ Release(p)

Spec == /\ Init /\ [][Next]_vars
        /\ \A p \in Procs : /\ WF_vars(Acquire(p))
                            /\ WF_vars(Release(p))
-------------------------------------------------------
Exclusion == \A p, q \in Procs :
    pc[p] = "hold" /\ pc[q] = "hold" => p = q

NoStarvation == \A p \in Procs :
    pc[p] = "wait" ~> pc[p] = "hold"
=======================================================
