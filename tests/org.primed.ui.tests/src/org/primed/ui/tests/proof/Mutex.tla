------------------------------- MODULE Mutex -------------------------------
EXTENDS Naturals, TLAPS
CONSTANT Procs
VARIABLES pc, lock
vars == <<pc, lock>>

Init == pc = [p \in Procs |-> "idle"] /\ lock = FALSE

Enter(p) == /\ pc[p] = "idle" /\ ~lock
            /\ pc' = [pc EXCEPT ![p] = "inside"] /\ lock' = TRUE
Leave(p) == /\ pc[p] = "inside"
            /\ pc' = [pc EXCEPT ![p] = "idle"] /\ lock' = FALSE
Next == \E p \in Procs : Enter(p) \/ Leave(p)
Spec == Init /\ [][Next]_vars

TypeOK == pc \in [Procs -> {"idle", "inside"}] /\ lock \in BOOLEAN
Exclusion == \A p, q \in Procs : pc[p] = "inside" /\ pc[q] = "inside" => p = q
Inv == TypeOK /\ Exclusion

THEOREM Safety == Spec => []Inv
<1>2. Init => Inv
  BY DEF Init, Inv, TypeOK, Exclusion
<1>5. Inv /\ [Next]_vars => Inv'
  BY DEF Inv
<1>7. Inv => Exclusion
  <2>1. SUFFICES ASSUME Inv PROVE Exclusion
    OBVIOUS
  <2>2. QED
<1>9. QED
  BY <1>2, <1>5, PTL DEF Spec

THEOREM Spec => []TypeOK
=============================================================================
