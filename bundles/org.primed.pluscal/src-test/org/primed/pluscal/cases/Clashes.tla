---- MODULE Clashes ----
EXTENDS Integers, Sequences, TLC
\* PlusCal options (termination)
(* --algorithm Clashes {
  variable go = TRUE;
  procedure Help(i) { go: await i > 0; return }
  process (Reader \in {1}) variable i = 1; { start: call Help(i) }
  process (Writer \in {2}) variable i = 2; { start: i := i + 1; Writer: go := FALSE }
} *)
====
