---- MODULE Grid ----
EXTENDS Naturals
CONSTANT N
VARIABLES x, y, z
Init == x = 0 /\ y = 0 /\ z = 0
Right == x < N /\ x' = x + 1 /\ UNCHANGED <<y, z>>
Up == y < N /\ y' = y + 1 /\ UNCHANGED <<x, z>>
Back == z < N /\ z' = z + 1 /\ UNCHANGED <<x, y>>
Home == x + y + z = 3 * N /\ x' = 0 /\ y' = 0 /\ z' = 0
Next == Right \/ Up \/ Back \/ Home
Spec == Init /\ [][Next]_<<x, y, z>>
====
