------------------------ MODULE WellFoundedInduction ------------------------
\* Induction and recursion along a well-founded relation. A relation is a set of pairs, and <<a,
\* b>> in it reads "a is below b".
EXTENDS NaturalsInduction

\* R is transitive on S.
IsTransitivelyClosedOn(R, S) == \A a, b, c \in S : <<a, b>> \in R /\ <<b, c>> \in R => <<a, c>> \in R

\* S holds no infinite chain that descends along R.
IsWellFoundedOn(R, S) == ~\E chain \in [Nat -> S] : \A k \in Nat : <<chain[k + 1], chain[k]>> \in R

\* The empty relation is well-founded.
THEOREM EmptyIsWellFounded == \A S : IsWellFoundedOn({}, S)

\* A relation that is well-founded on a set is so on its subsets.
THEOREM IsWellFoundedOnSubset ==
    ASSUME NEW R, NEW S, NEW T \in SUBSET S, IsWellFoundedOn(R, S)
    PROVE  IsWellFoundedOn(R, T)

\* Part of a well-founded relation is well-founded.
THEOREM IsWellFoundedOnSubrelation ==
    ASSUME NEW S, NEW R, NEW Part, Part \cap (S \X S) \subseteq R, IsWellFoundedOn(R, S)
    PROVE  IsWellFoundedOn(Part, S)

\* Under a well-founded relation, each nonempty subset has a minimal element.
THEOREM WFMin ==
    ASSUME NEW R, NEW S, IsWellFoundedOn(R, S), NEW T \in SUBSET S, T # {}
    PROVE  \E a \in T : \A b \in T : <<b, a>> \notin R

\* If each nonempty subset has a minimal element, the relation is well-founded.
THEOREM MinWF ==
    ASSUME NEW R, NEW S, \A T \in SUBSET S : T # {} => \E a \in T : \A b \in T : <<b, a>> \notin R
    PROVE  IsWellFoundedOn(R, S)

\* Under a well-founded relation nothing is below itself.
THEOREM WellFoundedIsIrreflexive ==
    ASSUME NEW R, NEW S, NEW a \in S, IsWellFoundedOn(R, S)
    PROVE  <<a, a>> \notin R

\* Under a well-founded relation no two elements are each below the other.
THEOREM WellFoundedIsAsymmetric ==
    ASSUME NEW R, NEW S, NEW a \in S, NEW b \in S, IsWellFoundedOn(R, S)
    PROVE  ~(<<a, b>> \in R /\ <<b, a>> \in R)

\* The elements of S below x.
SetLessThan(x, R, S) == {a \in S : <<a, x>> \in R}

\* Under a well-founded relation an element is not among those below it.
THEOREM WFSetLessThanIrreflexive ==
    ASSUME NEW R, NEW S, NEW a \in S, IsWellFoundedOn(R, S)
    PROVE  a \notin SetLessThan(a, R, S)

\* Under a transitive relation, what is below a lower element is below the higher one.
THEOREM SetLessTransitive ==
    ASSUME NEW R, NEW S, NEW a \in S, NEW b \in SetLessThan(a, R, S), IsTransitivelyClosedOn(R, S)
    PROVE  SetLessThan(b, R, S) \subseteq SetLessThan(a, R, S)

\* Well-founded induction: the step may assume the claim of all lower elements.
THEOREM WFInduction ==
    ASSUME NEW P(_), NEW R, NEW S, IsWellFoundedOn(R, S),
           \A a \in S : (\A b \in SetLessThan(a, R, S) : P(b)) => P(a)
    PROVE  \A a \in S : P(a)

\* Def(g, a) looks at the function g only below a.
WFDefOn(R, S, Def(_, _)) ==
    \A g, h : \A a \in S : (\A b \in SetLessThan(a, R, S) : g[b] = h[b]) => Def(g, a) = Def(h, a)

\* f is written as the recursive function f[a \in S] == Def(f, a).
OpDefinesFcn(f, S, Def(_, _)) == f = CHOOSE g : g = [a \in S |-> Def(g, a)]

\* f satisfies the equation of that recursion.
WFInductiveDefines(f, S, Def(_, _)) == f = [a \in S |-> Def(f, a)]

\* That recursion has at most one solution.
WFInductiveUnique(S, Def(_, _)) ==
    \A g, h : WFInductiveDefines(g, S, Def) /\ WFInductiveDefines(h, S, Def) => g = h

\* A recursion along a well-founded relation has at most one solution.
THEOREM WFDefOnUnique ==
    ASSUME NEW Def(_, _), NEW R, NEW S, IsWellFoundedOn(R, S), WFDefOn(R, S, Def)
    PROVE  WFInductiveUnique(S, Def)

\* A recursion along a transitive well-founded relation has a solution.
LEMMA WFInductiveDefLemma ==
    ASSUME NEW Def(_, _), NEW R, NEW S, NEW f, IsWellFoundedOn(R, S), IsTransitivelyClosedOn(R, S),
           WFDefOn(R, S, Def), OpDefinesFcn(f, S, Def)
    PROVE  WFInductiveDefines(f, S, Def)

\* The least transitive relation on S that holds the pairs of R within S.
TransitiveClosureOn(R, S) ==
    {pair \in S \X S : \A U \in SUBSET (S \X S) :
                           R \cap (S \X S) \subseteq U /\ IsTransitivelyClosedOn(U, S) => pair \in U}

\* The closure holds the relation, and is transitive.
THEOREM TransitiveClosureThm ==
    \A R, S : /\ R \cap (S \X S) \subseteq TransitiveClosureOn(R, S)
              /\ IsTransitivelyClosedOn(TransitiveClosureOn(R, S), S)

\* Any transitive relation that holds R holds its closure.
THEOREM TransitiveClosureMinimal ==
    ASSUME NEW R, NEW S, NEW U \in SUBSET (S \X S), R \cap (S \X S) \subseteq U, IsTransitivelyClosedOn(U, S)
    PROVE  TransitiveClosureOn(R, S) \subseteq U

\* Two steps of the closure make one.
LEMMA TCTCTC ==
    ASSUME NEW R, NEW S, NEW a \in S, NEW b \in S, NEW c \in S,
           <<a, b>> \in TransitiveClosureOn(R, S), <<b, c>> \in TransitiveClosureOn(R, S)
    PROVE  <<a, c>> \in TransitiveClosureOn(R, S)

\* A step of the closure, then one of the relation, is a step of the closure.
LEMMA TCRTC ==
    ASSUME NEW R, NEW S, NEW a \in S, NEW b \in S, NEW c \in S,
           <<a, b>> \in TransitiveClosureOn(R, S), <<b, c>> \in R
    PROVE  <<a, c>> \in TransitiveClosureOn(R, S)

\* A step of the relation, then one of the closure, is a step of the closure.
LEMMA RTCTC ==
    ASSUME NEW R, NEW S, NEW a \in S, NEW b \in S, NEW c \in S,
           <<a, b>> \in R, <<b, c>> \in TransitiveClosureOn(R, S)
    PROVE  <<a, c>> \in TransitiveClosureOn(R, S)

\* A step of the closure ends with a step of the relation.
LEMMA TransitiveClosureChopLast ==
    ASSUME NEW R, NEW S, NEW a \in S, NEW c \in S, <<a, c>> \in TransitiveClosureOn(R, S)
    PROVE  \E b \in S : <<b, c>> \in R /\ (a = b \/ <<a, b>> \in TransitiveClosureOn(R, S))

\* The closure of a well-founded relation is well-founded.
THEOREM TransitiveClosureWF ==
    ASSUME NEW R, NEW S, IsWellFoundedOn(R, S)
    PROVE  IsWellFoundedOn(TransitiveClosureOn(R, S), S)

\* A recursion along a well-founded relation defines a function that satisfies its equation.
THEOREM WFInductiveDef ==
    ASSUME NEW Def(_, _), NEW R, NEW S, NEW f, IsWellFoundedOn(R, S), WFDefOn(R, S, Def), OpDefinesFcn(f, S, Def)
    PROVE  WFInductiveDefines(f, S, Def)

\* Such a function has its values in T if its step stays in T.
THEOREM WFInductiveDefType ==
    ASSUME NEW Def(_, _), NEW f, NEW R, NEW S, NEW T, T # {},
           IsWellFoundedOn(R, S), WFDefOn(R, S, Def), WFInductiveDefines(f, S, Def),
           \A g \in [S -> T], a \in S : Def(g, a) \in T
    PROVE  f \in [S -> T]

\* The pairs of S for which an infix operator holds.
OpToRel(_ \prec _, S) == {pair \in S \X S : pair[1] \prec pair[2]}

\* The order of the natural numbers is well-founded.
THEOREM NatLessThanWellFounded == IsWellFoundedOn(OpToRel(<, Nat), Nat)

\* The pairs of S whose images under f are related by R.
PreImage(f(_), S, R) == {pair \in S \X S : <<f(pair[1]), f(pair[2])>> \in R}

\* Comparing elements by a measure in a well-founded set is well-founded.
THEOREM PreImageWellFounded ==
    ASSUME NEW S, NEW T, NEW R, NEW f(_), \A a \in S : f(a) \in T, IsWellFoundedOn(R, T)
    PROVE  IsWellFoundedOn(PreImage(f, S, R), S)

\* Orders pairs by their first components under R1, and where those are equal by their second under
\* R2.
LexPairOrdering(R1, R2, S1, S2) ==
    {pair \in (S1 \X S2) \X (S1 \X S2) :
        \/ <<pair[1][1], pair[2][1]>> \in R1
        \/ pair[1][1] = pair[2][1] /\ <<pair[1][2], pair[2][2]>> \in R2}

\* The lexicographic order of two well-founded relations is well-founded.
THEOREM WFLexPairOrdering ==
    ASSUME NEW R1, NEW R2, NEW S1, NEW S2, IsWellFoundedOn(R1, S1), IsWellFoundedOn(R2, S2)
    PROVE  IsWellFoundedOn(LexPairOrdering(R1, R2, S1, S2), S1 \X S2)

\* Orders the n-tuples over S lexicographically.
LexProductOrdering(R, S, n) ==
    {pair \in [1 .. n -> S] \X [1 .. n -> S] :
        \E k \in 1 .. n : /\ <<pair[1][k], pair[2][k]>> \in R
                          /\ \A j \in 1 .. (k - 1) : pair[1][j] = pair[2][j]}

\* The lexicographic order on tuples of one length is well-founded.
THEOREM WFLexProductOrdering ==
    ASSUME NEW R, NEW S, NEW n \in Nat, IsWellFoundedOn(R, S)
    PROVE  IsWellFoundedOn(LexProductOrdering(R, S, n), [1 .. n -> S])

=============================================================================
