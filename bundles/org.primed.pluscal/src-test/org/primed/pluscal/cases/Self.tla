---- MODULE Self ----
EXTENDS Integers, Sequences, TLC
(* --algorithm Self {
  variable owner = 0;
  process (Single = 1 + 2) { take: owner := self * 2; await \E self \in {1} : self > 0 }
  process (Many \in 1..2) variable choice \in {self, 0}; { give: owner := choice }
} *)
====
