------------------ MODULE Overtaking ------------------
(* The alternating bit protocol, on a channel where  *)
(* one packet can overtake another. Is one bit still *)
(* enough?                                           *)
(*                                                   *)
(* Press F11 to find out. Double-click a step of the *)
(* error trace to see its action, and add Len(data)  *)
(* as a trace expression.                            *)
EXTENDS AlternatingBit

Overtake == \E i \in 2..Capacity : Receive(i)

UnorderedNext == Next \/ Overtake

UnorderedSpec == Init /\ [][UnorderedNext]_vars
=======================================================
