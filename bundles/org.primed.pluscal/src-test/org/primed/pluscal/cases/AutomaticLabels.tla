---- MODULE AutomaticLabels ----
EXTENDS Integers, Sequences, TLC
(* --fair algorithm AutomaticLabels {
  variables x = 0, y = 0;
  procedure Reset(to) { to := to + 1; y := to; return }
  {
    x := 1; x := 2;
    while (x > 0) { if (y = 0) { call Reset(x) }; x := x - 1 };
    y := 5
  }
} *)
====
