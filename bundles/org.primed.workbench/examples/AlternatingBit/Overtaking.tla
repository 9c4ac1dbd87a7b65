------------------ MODULE Overtaking ------------------
(* The alternating bit protocol, on a channel where  *)
(* one packet can overtake another. Is one bit still *)
(* enough?                                           *)
(*                                                   *)
(* Press F11 to find out. In the error trace, double-*)
(* click a step to see its action, and try the trace *)
(* expression  Len(data).                            *)
EXTENDS AlternatingBit

Overtake == \E i \in 2..Capacity : Receive(i)

UnorderedNext == Next \/ Overtake

UnorderedSpec == Init /\ [][UnorderedNext]_vars
=======================================================
