---- MODULE Procedures ----
EXTENDS Integers, Sequences, TLC
(* --algorithm Procedures {
  variable total = 0;
  procedure Down(n = 0) variable half = n \div 2; {
    down: if (n > 0) { call Down(n - 1); return } else { call Add(half); return }
  }
  procedure Add(amount) {
    add: total := total + amount;
    return
  }
  fair process (Worker \in 1..2) variable mine \in {0, 1}; {
    work:+ call Down(self);
    rest:- call Add(mine); goto work
  }
  fair+ process (Boss = 0) variable seen = 0; {
    look: seen := total; call Add(seen)
  }
} *)
====
