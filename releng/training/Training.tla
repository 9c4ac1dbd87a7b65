------------------------------ MODULE Training ------------------------------
(* The build checks this model once to record the JVM's start-up cache, so it *)
(* uses a little of everything that real specs use.                           *)
EXTENDS Integers, Sequences, FiniteSets, TLC

CONSTANTS Workers, Jobs, None
ASSUME Sized == Cardinality(Workers) > 1 /\ Jobs \subseteq Nat /\ None \notin Workers

VARIABLES pc, queue, holder, messages, done
vars == <<pc, queue, holder, messages, done>>

Count == INSTANCE Counter WITH count <- Cardinality(done), Limit <- Cardinality(Jobs)

Message == [kind : {"take"}, from : Workers, job : Jobs] \cup [kind : {"give"}, from : Workers, job : Jobs]
Range(f) == {f[x] : x \in DOMAIN f}
Largest(S) == CHOOSE x \in S : \A y \in S \ {x} : x > y
weight[j \in Jobs, w \in Workers] == CASE j % 2 = 0 -> j * j [] OTHER -> j \div 2 + 1

RECURSIVE Sum(_, _)
Sum(F(_), S) == IF S = {} THEN 0 ELSE LET x == Largest(S) IN F(x) + Sum(F, S \ {x})

TypeOK ==
  /\ pc \in [Workers -> {"idle", "asking", "busy"}]
  /\ queue \in Seq(Jobs)
  /\ holder \in [Jobs -> Workers \cup {None}]
  /\ messages \subseteq Message
  /\ done \in SUBSET Jobs

Init ==
  /\ pc = [w \in Workers |-> "idle"]
  /\ queue \in {q \in [1..Cardinality(Jobs) -> Jobs] : Range(q) = Jobs /\ q[1] <= 2}
  /\ holder = [j \in Jobs |-> None]
  /\ messages = {}
  /\ done = {}

Ask(w) ==
  /\ pc[w] = "idle" /\ Len(queue) > 0
  /\ messages' = messages \cup {[kind |-> "take", from |-> w, job |-> Head(queue)]}
  /\ queue' = Tail(queue)
  /\ pc' = [pc EXCEPT ![w] = "asking"]
  /\ UNCHANGED <<holder, done>>

Answer(w) == \E m \in {n \in messages : n.from = w} :
  LET j == m.job IN
  /\ IF m.kind = "take"
       THEN /\ holder' = [holder EXCEPT ![j] = w]
            /\ messages' = (messages \ {m}) \cup {[m EXCEPT !.kind = "give"]}
            /\ pc' = [pc EXCEPT ![w] = "busy"]
            /\ UNCHANGED <<queue, done>>
       ELSE /\ \/ done' = done \cup {j} /\ queue' = queue
               \/ j = 1 /\ queue' = Append(queue, j) /\ done' = done
            /\ holder' = [holder EXCEPT ![j] = IF @ = w THEN None ELSE @]
            /\ messages' = messages \ {m}
            /\ pc' = [pc EXCEPT ![w] = "idle"]

Next == (\E w \in Workers : Ask(w) \/ Answer(w)) \/ (done = Jobs /\ UNCHANGED vars)
Spec == Init /\ [][Next]_vars /\ \A w \in Workers : WF_vars(Ask(w)) /\ SF_vars(Answer(w) /\ done' # done)
                                                    /\ WF_vars(Answer(w))

Accounted ==
  /\ UNION {done, Range(queue), {m.job : m \in messages}} = Jobs
  /\ \A <<a, b>> \in Workers \X Workers : a # b => ~\E m, n \in messages : m.from = a /\ n.from = b /\ m.job = n.job
  /\ \A w \in Workers : Sum(LAMBDA j : weight[j, w], done \cap Jobs) \in 0..100
  /\ SelectSeq(queue \o SubSeq(queue, 1, 0), LAMBDA j : j \in done) = <<>>
  /\ Assert((None :> 1 @@ [w \in Workers |-> 0])[None] = 1, "The left function wins.")
Short == Len(queue) < 9
Refines == Count!Spec
Finishes == (done = {} ~> done # {}) /\ <>[](done = Jobs)

THEOREM Spec => []TypeOK
<1>1. Init => TypeOK BY DEF Init, TypeOK
<1> QED OMITTED
=============================================================================
