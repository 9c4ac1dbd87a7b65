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
\* Primed translation, format 1: algorithm ef587037, text 607de3f0
VARIABLES pc, flag, turn

vars == << pc, flag, turn >>

ProcSet == (Procs)

Init == (* Global variables *)
        /\ flag = [p \in Procs |-> FALSE]
        /\ turn = 0
        /\ pc = [self \in ProcSet |-> "idle"]

idle(self) == /\ pc[self] = "idle"
              /\ TRUE
              /\ pc' = [pc EXCEPT ![self] = "raise"]
              /\ UNCHANGED << flag, turn >>

raise(self) == /\ pc[self] = "raise"
               /\ flag' = [flag EXCEPT ![self] = TRUE]
               /\ pc' = [pc EXCEPT ![self] = "defer"]
               /\ turn' = turn

defer(self) == /\ pc[self] = "defer"
               /\ turn' = Other(self)
               /\ pc' = [pc EXCEPT ![self] = "wait"]
               /\ flag' = flag

wait(self) == /\ pc[self] = "wait"
              /\ ~flag[Other(self)] \/ turn = self
              /\ pc' = [pc EXCEPT ![self] = "cs"]
              /\ UNCHANGED << flag, turn >>

cs(self) == /\ pc[self] = "cs"
            /\ flag' = [flag EXCEPT ![self] = FALSE]
            /\ pc' = [pc EXCEPT ![self] = "idle"]
            /\ turn' = turn

proc(self) == idle(self) \/ raise(self) \/ defer(self) \/ wait(self)
              \/ cs(self)

Next == (\E self \in Procs: proc(self))

Spec == /\ Init /\ [][Next]_vars
        /\ \A self \in Procs : WF_vars((pc[self] # "idle") /\ proc(self))

\* END TRANSLATION
---------------------------------------------------------------
Exclusion == ~(pc[0] = "cs" /\ pc[1] = "cs")

NoStarvation == \A p \in Procs : pc[p] = "raise" ~> pc[p] = "cs"
===============================================================
