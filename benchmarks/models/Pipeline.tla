------------------------------ MODULE Pipeline ------------------------------
(* Jobs pass through bounded queues: sequences, recursion and an action property. *)
EXTENDS Naturals, Sequences
CONSTANTS Stages, Room, Sizes
VARIABLES queues, load
vars == <<queues, load>>

RECURSIVE Weight(_)
Weight(queue) == IF queue = <<>> THEN 0 ELSE Head(queue).size + Weight(Tail(queue))
weightUpTo[s \in 0..Stages] == IF s = 0 THEN 0 ELSE weightUpTo[s - 1] + Weight(queues[s])

Init == queues = [s \in 1..Stages |-> <<>>] /\ load = 0

Submit(size) ==
  /\ Len(queues[1]) < Room
  /\ queues' = [queues EXCEPT ![1] = Append(@, [size |-> size, hops |-> 1])]
  /\ load' = load + size

Forward(s) ==
  /\ queues[s] # <<>> /\ Len(queues[s + 1]) < Room
  /\ LET job == [Head(queues[s]) EXCEPT !.hops = @ + 1]
     IN queues' = [queues EXCEPT ![s] = Tail(@), ![s + 1] = Append(@, job)]
  /\ UNCHANGED load

Finish ==
  /\ queues[Stages] # <<>>
  /\ queues' = [queues EXCEPT ![Stages] = Tail(@)]
  /\ load' = load - Head(queues[Stages]).size

Next == (\E size \in Sizes : Submit(size)) \/ (\E s \in 1..Stages - 1 : Forward(s)) \/ Finish
Spec == Init /\ [][Next]_vars

TypeOK == queues \in [1..Stages -> Seq([size : Sizes, hops : 1..Stages])]
Balanced == load = weightUpTo[Stages]
Gentle == [][\E size \in Sizes \cup {0} : load' \in {load + size, load - size}]_load
=============================================================================
