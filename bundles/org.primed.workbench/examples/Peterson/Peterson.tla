----------------------- MODULE Peterson -----------------------
(* Peterson's mutual exclusion algorithm, in PlusCal.        *)
(*                                                           *)
(* Press F11: the model passes. Then swap the statements at  *)
(* the labels raise and defer, translate, and check again.   *)
EXTENDS Naturals

Procs == {0, 1}
Other(p) == 1 - p

(* --algorithm Peterson {
    variables flag = [p \in Procs |-> FALSE], turn = 0;

    fair process (proc \in Procs) {
        idle:- while (TRUE) {
            skip;
        raise: flag[self] := TRUE;
        defer: turn := Other(self);
        wait:  await ~flag[Other(self)] \/ turn = self;
        cs:    flag[self] := FALSE;
        }
    }
} *)
\* BEGIN TRANSLATION
\* END TRANSLATION
---------------------------------------------------------------
Exclusion == ~(pc[0] = "cs" /\ pc[1] = "cs")

NoStarvation == \A p \in Procs : pc[p] = "raise" ~> pc[p] = "cs"
===============================================================
