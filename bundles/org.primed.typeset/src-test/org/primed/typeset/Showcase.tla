Text before the module costs $5 & is 100% prose.
------------------------------ MODULE Showcase ------------------------------
(***************************************************************************)
(* A comment with \input{secret} \end{document} ^^5c #1 {braces} ~tilde~,  *)
(* a_b <tags> "quotes" -- and café, Straße, α ≤ β, привет, 漢.             *)
(*                                                                         *)
(*     +-----+    +-----+                                                  *)
(*     |  a  | -> |  b  |                                                  *)
(*     +-----+    +-----+                                                  *)
(***************************************************************************)
EXTENDS Integers, Sequences
CONSTANTS Proc,     \* the processes
          MaxValue  \* a bound
VARIABLE queue_len

Message == [from    |-> CHOOSE p \in Proc : TRUE,
            payload |-> "50% of $x_1 \\ /\\ \"y\""]

Next == \/ /\ queue_len < 2^MaxValue (* inline *) /\ \A p \in Proc : p # 0
           /\ queue_len' = IF queue_len >= 0 THEN queue_len - 1
                                             ELSE -queue_len * 2
        \/ UNCHANGED <<queue_len>>

Spec == [][Next]_queue_len /\ WF_<<queue_len>>(Next) /\ <><<Next>>_queue_len /\ \EE x : x ~> (x -+-> x)
Symbols(a, b) == {a \cup b, a \cap b, a \subseteq b, a \ b, a \X b, a \o b, a (+) b, a \div b, a % b, 1..2, a @@ b, a :> b, a <=> b, a \sqsubseteq b, a \prec b, a^+, a |- b, a =| b, a \bullet b, a || b, a $ b, a & b, a \wr b}
-----------------------------------------------------------------------------
(* --fair algorithm Count {
     variable n = 0;
     { loop: while (n < 3) { n := n + 1 }; \* count up
       done: print n } } *)
THEOREM Safe == Spec => [](queue_len \in Int)
<1>1. ASSUME NEW p \in Proc
      PROVE  p ∈ Proc ∧ ¬FALSE
  <2> QED OBVIOUS
<1>2. QED BY <1>1 DEF Spec
=============================================================================
\* Text after the module.
