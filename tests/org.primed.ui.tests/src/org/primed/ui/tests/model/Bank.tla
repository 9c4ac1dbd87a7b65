------------------------ MODULE Bank ------------------------
(* Clients draw from one account: each checks the balance, *)
(* and later takes the money.                              *)
EXTENDS Integers, FiniteSets
CONSTANTS Clients, Funds

VARIABLES balance, phase
vars == <<balance, phase>>

Amounts == Nat

Init == /\ balance = Funds
        /\ phase = [c \in Clients |-> "idle"]

Check(c) == /\ phase[c] = "idle"
            /\ balance > 0
            /\ phase' = [phase EXCEPT ![c] = "approved"]
            /\ UNCHANGED balance

Withdraw(c) == /\ phase[c] = "approved"
               /\ balance' = balance - 1
               /\ phase' = [phase EXCEPT ![c] = "idle"]

Refill == /\ balance <= 0
          /\ \E n \in Amounts : balance' = n
          /\ UNCHANGED phase

Audit == /\ balance > 1000
         /\ UNCHANGED vars

Next == Refill \/ Audit \/ \E c \in Clients : Check(c) \/ Withdraw(c)

Spec == Init /\ [][Next]_vars /\ WF_vars(Next)

TypeOK == balance \in Int /\ phase \in [Clients -> {"idle", "approved"}]
NoOverdraft == balance >= 0
Settles == <>[](balance = 0)
=============================================================
