---- MODULE Unicode ----
EXTENDS Integers, Sequences, TLC
(* --algorithm Unicode {
  variables x ∈ {1, 2}, pair = ⟨0, 0⟩, r = [x ↦ 0];
  { a: x ≔ x + 1; await ∀ i, j ∈ {x} : i ≤ j; with (k ∈ {x}) { r ≔ [x ↦ x + k] } }
} *)
====
