---- MODULE Counter ----
EXTENDS Naturals, TLC
CONSTANT N
VARIABLE x
Init == x = 0
Up == x < N /\ x' = x + 1
Reset == x = N /\ x' = 0
Jump == x > N /\ x' = N
Next == Up \/ Reset \/ Jump
Spec == Init /\ [][Next]_x /\ WF_x(Next)
TypeOK == x \in 0..N
====
