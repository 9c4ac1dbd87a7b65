---- MODULE Alignment ----
EXTENDS Integers, Sequences, TLC
(* --algorithm Alignment {
  variable shared = 0;
  macro Guard(condition) {
    await condition => /\ shared >= 0
                       /\ \/ shared = 1
                          \/ shared = 2
  }
  process (P \in 1..2) variable own = 0; {
    step: own := 1;
          await own = 1 /\ \/ own > shared \* the list starts after text that grows
                           \/ /\ own = shared
                              /\ own # 2;
          Guard(\/ own = 1
                \/ own = 2)
  }
} *)
====
