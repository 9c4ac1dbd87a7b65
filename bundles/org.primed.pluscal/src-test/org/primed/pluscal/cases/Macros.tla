---- MODULE Macros ----
EXTENDS Integers, Sequences, TLC
(* --algorithm Macros {
  variables box = [items |-> <<0>>], n = 1;
  macro Put(place, value) { place := value; assert place = value }
  macro Double(row, value) { Put(row, <<value * 2>>); print [value |-> value].value }
  { Double(box.items, n + 1) }
} *)
====
