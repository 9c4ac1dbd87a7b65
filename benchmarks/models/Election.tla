------------------------------ MODULE Election ------------------------------
(* Leader election by majority vote: a growing set of records, with symmetry. *)
EXTENDS Naturals, FiniteSets, TLC
CONSTANTS Nodes, MaxTerm, Nobody
VARIABLES term, role, vote, messages
vars == <<term, role, vote, messages>>

Terms == 0..MaxTerm
Message == [kind : {"ask", "lead"}, term : Terms, from : Nodes]
      \cup [kind : {"grant"}, term : Terms, from : Nodes, to : Nodes]

TypeOK ==
  /\ term \in [Nodes -> Terms]
  /\ role \in [Nodes -> {"follower", "candidate", "leader"}]
  /\ vote \in [Nodes -> Nodes \cup {Nobody}]
  /\ messages \subseteq Message

Init ==
  /\ term = [n \in Nodes |-> 0]
  /\ role = [n \in Nodes |-> "follower"]
  /\ vote = [n \in Nodes |-> Nobody]
  /\ messages = {}

Become(n, t, r, v) ==
  /\ term' = [term EXCEPT ![n] = t]
  /\ role' = [role EXCEPT ![n] = r]
  /\ vote' = [vote EXCEPT ![n] = v]

Stand(n) ==
  /\ term[n] < MaxTerm /\ role[n] # "leader"
  /\ Become(n, term[n] + 1, "candidate", n)
  /\ messages' = messages \cup {[kind |-> "ask", term |-> term[n] + 1, from |-> n]}

Grant(n) == \E m \in messages :
  /\ m.kind = "ask" /\ m.from # n
  /\ m.term > term[n] \/ (m.term = term[n] /\ vote[n] = Nobody)
  /\ Become(n, m.term, "follower", m.from)
  /\ messages' = messages \cup {[kind |-> "grant", term |-> m.term, from |-> n, to |-> m.from]}

Supporters(n, t) == {n} \cup {m.from : m \in {g \in messages : g.kind = "grant" /\ g.to = n /\ g.term = t}}

Win(n) ==
  /\ role[n] = "candidate" /\ 2 * Cardinality(Supporters(n, term[n])) > Cardinality(Nodes)
  /\ Become(n, term[n], "leader", n)
  /\ messages' = messages \cup {[kind |-> "lead", term |-> term[n], from |-> n]}

Follow(n) == \E m \in messages :
  /\ m.kind = "lead" /\ m.term > term[n]
  /\ Become(n, m.term, "follower", Nobody)
  /\ UNCHANGED messages

Next == \E n \in Nodes : Stand(n) \/ Grant(n) \/ Win(n) \/ Follow(n)
Spec == Init /\ [][Next]_vars

OneLeaderATerm == \A a, b \in {m \in messages : m.kind = "lead"} : a.term = b.term => a.from = b.from
Symmetry == Permutations(Nodes)
=============================================================================
