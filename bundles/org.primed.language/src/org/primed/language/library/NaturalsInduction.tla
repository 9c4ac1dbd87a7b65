-------------------------- MODULE NaturalsInduction -------------------------
\* Induction and recursive definitions over the natural numbers.
EXTENDS Integers

\* What holds of 0, and passes from each natural number to the next, holds of them all.
THEOREM NatInduction ==
    ASSUME NEW P(_), P(0), \A k \in Nat : P(k) => P(k + 1)
    PROVE  \A k \in Nat : P(k)

\* What holds of top, and passes from each number down to the one before, holds of 0.
THEOREM DownwardNatInduction ==
    ASSUME NEW P(_), NEW top \in Nat, P(top), \A k \in 1 .. top : P(k) => P(k - 1)
    PROVE  P(0)

\* Strong induction: the step may assume the claim of all smaller numbers.
THEOREM GeneralNatInduction ==
    ASSUME NEW P(_), \A k \in Nat : (\A j \in 0 .. (k - 1) : P(j)) => P(k)
    PROVE  \A k \in Nat : P(k)

\* If some natural number has a property, there is a least one that has it.
THEOREM SmallestNatural ==
    ASSUME NEW P(_), NEW witness \in Nat, P(witness)
    PROVE  \E k \in Nat : P(k) /\ \A j \in 0 .. (k - 1) : ~P(j)

\* A recursion on Nat that looks only at smaller arguments has a solution.
THEOREM RecursiveFcnOfNat ==
    ASSUME NEW Def(_, _),
           ASSUME NEW k \in Nat, NEW g, NEW h, \A j \in 0 .. (k - 1) : g[j] = h[j]
           PROVE  Def(g, k) = Def(h, k)
    PROVE  LET f[k \in Nat] == Def(f, k)
           IN  f = [k \in Nat |-> Def(f, k)]

\* f is written as a primitive recursion, with the value f0 at 0 and the step Def.
NatInductiveDefHypothesis(f, f0, Def(_, _)) ==
    f = CHOOSE g : g = [k \in Nat |-> IF k = 0 THEN f0 ELSE Def(g[k - 1], k)]

\* f satisfies the equation of that primitive recursion.
NatInductiveDefConclusion(f, f0, Def(_, _)) ==
    f = [k \in Nat |-> IF k = 0 THEN f0 ELSE Def(f[k - 1], k)]

\* A primitive recursion defines a function that satisfies its equation.
THEOREM NatInductiveDef ==
    ASSUME NEW Def(_, _), NEW f, NEW f0, NatInductiveDefHypothesis(f, f0, Def)
    PROVE  NatInductiveDefConclusion(f, f0, Def)

\* A recursive function on Nat has its values in S if its step stays in S.
THEOREM RecursiveFcnOfNatType ==
    ASSUME NEW f, NEW S, NEW Def(_, _), f = [k \in Nat |-> Def(f, k)],
           ASSUME NEW k \in Nat, NEW g, \A j \in 0 .. (k - 1) : g[j] \in S
           PROVE  Def(g, k) \in S
    PROVE  f \in [Nat -> S]

\* A primitive recursion that starts in S and whose step stays in S has its values in S.
THEOREM NatInductiveDefType ==
    ASSUME NEW Def(_, _), NEW S, NEW f, NEW f0 \in S, NatInductiveDefConclusion(f, f0, Def),
           \A v \in S, k \in Nat \ {0} : Def(v, k) \in S
    PROVE  f \in [Nat -> S]

\* A recursion on Nat that looks only at smaller arguments has at most one solution.
THEOREM RecursiveFcnOfNatUnique ==
    ASSUME NEW Def(_, _), NEW f, NEW g,
           f = [k \in Nat |-> Def(f, k)], g = [k \in Nat |-> Def(g, k)],
           ASSUME NEW k \in Nat, NEW p, NEW q, \A j \in 0 .. (k - 1) : p[j] = q[j]
           PROVE  Def(p, k) = Def(q, k)
    PROVE  f = g

\* A primitive recursion has at most one solution.
THEOREM NatInductiveUnique ==
    ASSUME NEW Def(_, _), NEW f, NEW g, NEW f0,
           NatInductiveDefConclusion(f, f0, Def), NatInductiveDefConclusion(g, f0, Def)
    PROVE  f = g

\* f is written as a primitive recursion on m .. n, with the value c at m and the step Def.
FiniteNatInductiveDefHypothesis(f, c, Def(_, _), m, n) ==
    f = CHOOSE g : g = [k \in m .. n |-> IF k = m THEN c ELSE Def(g[k - 1], k)]

\* f satisfies the equation of that primitive recursion on m .. n.
FiniteNatInductiveDefConclusion(f, c, Def(_, _), m, n) ==
    f = [k \in m .. n |-> IF k = m THEN c ELSE Def(f[k - 1], k)]

\* A primitive recursion on an interval defines a function that satisfies its equation.
THEOREM FiniteNatInductiveDef ==
    ASSUME NEW Def(_, _), NEW f, NEW c, NEW m \in Nat, NEW n \in Nat,
           FiniteNatInductiveDefHypothesis(f, c, Def, m, n)
    PROVE  FiniteNatInductiveDefConclusion(f, c, Def, m, n)

\* A primitive recursion on an interval that starts in S and stays in S has its values in S.
THEOREM FiniteNatInductiveDefType ==
    ASSUME NEW S, NEW Def(_, _), NEW f, NEW c \in S, NEW m \in Nat, NEW n \in Nat,
           FiniteNatInductiveDefConclusion(f, c, Def, m, n),
           \A v \in S, k \in (m + 1) .. n : Def(v, k) \in S
    PROVE  f \in [m .. n -> S]

\* A primitive recursion on an interval has at most one solution.
THEOREM FiniteNatInductiveUnique ==
    ASSUME NEW Def(_, _), NEW f, NEW g, NEW c, NEW m \in Nat, NEW n \in Nat,
           FiniteNatInductiveDefConclusion(f, c, Def, m, n),
           FiniteNatInductiveDefConclusion(g, c, Def, m, n)
    PROVE  f = g

=============================================================================
