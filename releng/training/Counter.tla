------------------------------- MODULE Counter -------------------------------
EXTENDS Naturals
CONSTANT Limit
VARIABLE count

Step == count < Limit /\ count' = count + 1
Spec == count = 0 /\ [][Step]_count /\ WF_count(Step)
=============================================================================
