---- MODULE WithoutPc ----
EXTENDS Integers, Sequences, TLC
(* --algorithm WithoutPc {
  variable ticks = 0;
  fair process (Clock = 0) { tick: while (TRUE) { ticks := (ticks + 1) % 4 } }
  process (Reader \in 1..2) variable seen = 0; { read: while (TRUE) { seen := ticks } }
} *)
====
