-------------------------- MODULE FiniteSetTheorems -------------------------
\* Facts about finite sets and their cardinalities.
EXTENDS FiniteSets, Integers, Functions, WellFoundedInduction

\* A set is finite just if some interval 1 .. n covers it.
THEOREM FS_NatSurjection == ASSUME NEW S PROVE IsFiniteSet(S) <=> \E n \in Nat : ExistsSurjection(1 .. n, S)

\* A set is finite just if some interval 1 .. n numbers it.
THEOREM FS_NatBijection == ASSUME NEW S PROVE IsFiniteSet(S) <=> \E n \in Nat : ExistsBijection(1 .. n, S)

\* A set that 1 .. n numbers has n elements.
THEOREM FS_CountingElements ==
    ASSUME NEW S, NEW n \in Nat, ExistsBijection(1 .. n, S)
    PROVE  Cardinality(S) = n

\* A set that 1 .. n covers has at most n elements.
THEOREM FS_SurjCardinalityBound ==
    ASSUME NEW S, NEW n \in Nat, ExistsSurjection(1 .. n, S)
    PROVE  Cardinality(S) <= n

\* The cardinality of a finite set is a natural number that counts it.
THEOREM FS_CardinalityType ==
    ASSUME NEW S, IsFiniteSet(S)
    PROVE  Cardinality(S) \in Nat /\ ExistsBijection(1 .. Cardinality(S), S)

\* A bijection keeps finiteness and cardinality.
THEOREM FS_Bijection ==
    ASSUME NEW S, NEW T, IsFiniteSet(S), ExistsBijection(S, T)
    PROVE  IsFiniteSet(T) /\ Cardinality(T) = Cardinality(S)

\* Finite sets of one size have a bijection between them.
THEOREM FS_SameCardinalityBij ==
    ASSUME NEW S, NEW T, IsFiniteSet(S), IsFiniteSet(T), Cardinality(S) = Cardinality(T)
    PROVE  ExistsBijection(S, T)

\* Between finite sets of one size, a surjection is an injection.
THEOREM FS_SurjSameCardinalityImpliesInj ==
    ASSUME NEW S, NEW T, IsFiniteSet(S), IsFiniteSet(T), Cardinality(S) = Cardinality(T),
           NEW f \in Surjection(S, T)
    PROVE  f \in Injection(S, T)

\* What a finite set maps onto is finite and no larger, and is as large just if the map is
\* injective.
THEOREM FS_Surjection ==
    ASSUME NEW S, NEW T, NEW f \in Surjection(S, T), IsFiniteSet(S)
    PROVE  /\ IsFiniteSet(T)
           /\ Cardinality(T) <= Cardinality(S)
           /\ Cardinality(T) = Cardinality(S) <=> f \in Injection(S, T)

\* The image of a finite set is finite and no larger.
THEOREM FS_Image ==
    ASSUME NEW S, IsFiniteSet(S), NEW Op(_)
    PROVE  /\ IsFiniteSet({Op(e) : e \in S})
           /\ Cardinality({Op(e) : e \in S}) <= Cardinality(S)

\* What injects into a finite set is finite and no larger, and is as large just if the map is onto.
THEOREM FS_Injection ==
    ASSUME NEW S, NEW T, NEW f \in Injection(S, T), IsFiniteSet(T)
    PROVE  /\ IsFiniteSet(S)
           /\ Cardinality(S) <= Cardinality(T)
           /\ Cardinality(S) = Cardinality(T) <=> f \in Surjection(S, T)

\* A function into a smaller set sends two elements to the same value.
THEOREM FS_PigeonHole ==
    ASSUME NEW S, NEW T, IsFiniteSet(S), IsFiniteSet(T), Cardinality(T) < Cardinality(S), NEW f \in [S -> T]
    PROVE  \E a, b \in S : a # b /\ f[a] = f[b]

\* The empty set is the one finite set of size 0.
THEOREM FS_EmptySet ==
    /\ IsFiniteSet({})
    /\ Cardinality({}) = 0
    /\ \A S : IsFiniteSet(S) => (Cardinality(S) = 0 <=> S = {})

\* Adding a new element adds one to the size.
THEOREM FS_AddElement ==
    ASSUME NEW S, NEW e, IsFiniteSet(S)
    PROVE  /\ IsFiniteSet(S \cup {e})
           /\ Cardinality(S \cup {e}) = IF e \in S THEN Cardinality(S) ELSE Cardinality(S) + 1

\* Removing an element takes one from the size.
THEOREM FS_RemoveElement ==
    ASSUME NEW S, NEW e, IsFiniteSet(S)
    PROVE  /\ IsFiniteSet(S \ {e})
           /\ Cardinality(S \ {e}) = IF e \in S THEN Cardinality(S) - 1 ELSE Cardinality(S)

\* The singletons are the finite sets of size 1.
THEOREM FS_Singleton ==
    /\ \A e : IsFiniteSet({e}) /\ Cardinality({e}) = 1
    /\ \A S : IsFiniteSet(S) => (Cardinality(S) = 1 <=> \E e : S = {e})

\* A subset of a finite set is finite, and is smaller unless it is the whole.
THEOREM FS_Subset ==
    ASSUME NEW S, IsFiniteSet(S), NEW T \in SUBSET S
    PROVE  /\ IsFiniteSet(T)
           /\ Cardinality(T) <= Cardinality(S)
           /\ Cardinality(S) = Cardinality(T) => S = T

\* The size of an interval.
THEOREM FS_Interval ==
    ASSUME NEW low \in Int, NEW high \in Int
    PROVE  /\ IsFiniteSet(low .. high)
           /\ Cardinality(low .. high) = IF low > high THEN 0 ELSE high - low + 1

\* A bounded set of natural numbers is finite.
THEOREM FS_BoundedSetOfNaturals ==
    ASSUME NEW S \in SUBSET Nat, NEW n \in Nat, \A e \in S : e <= n
    PROVE  IsFiniteSet(S) /\ Cardinality(S) <= n + 1

\* Induction on a finite set, one element at a time.
THEOREM FS_Induction ==
    ASSUME NEW S, IsFiniteSet(S), NEW P(_), P({}),
           ASSUME NEW T \in SUBSET S, IsFiniteSet(T), P(T), NEW e \in S \ T
           PROVE  P(T \cup {e})
    PROVE  P(S)

\* The subsets of S that are finite.
FiniteSubsetsOf(S) == {T \in SUBSET S : IsFiniteSet(T)}

\* The pairs of subsets of S whose first is a proper subset of the second.
StrictSubsetOrdering(S) == {pair \in (SUBSET S) \X (SUBSET S) : pair[1] \subseteq pair[2] /\ pair[1] # pair[2]}

\* Every subset of a finite set is finite.
THEOREM FS_FiniteSubsetsOfFinite == ASSUME NEW S, IsFiniteSet(S) PROVE FiniteSubsetsOf(S) = SUBSET S

\* Proper inclusion is well-founded on finite sets.
THEOREM FS_StrictSubsetOrderingWellFounded ==
    ASSUME NEW S
    PROVE  IsWellFoundedOn(StrictSubsetOrdering(S), FiniteSubsetsOf(S))

\* Strong induction on a finite set: the step may assume the claim of all proper subsets.
THEOREM FS_WFInduction ==
    ASSUME NEW P(_), NEW S, IsFiniteSet(S),
           ASSUME NEW T \in SUBSET S, \A U \in (SUBSET T) \ {T} : P(U)
           PROVE  P(T)
    PROVE  P(S)

\* The size of a union of two finite sets.
THEOREM FS_Union ==
    ASSUME NEW S, IsFiniteSet(S), NEW T, IsFiniteSet(T)
    PROVE  /\ IsFiniteSet(S \cup T)
           /\ Cardinality(S \cup T) = (Cardinality(S) + Cardinality(T)) - Cardinality(S \cap T)

\* Two subsets whose sizes add up to more than the whole share an element.
THEOREM FS_MajoritiesIntersect ==
    ASSUME NEW U, IsFiniteSet(U), NEW S \in SUBSET U, NEW T \in SUBSET U,
           Cardinality(S) + Cardinality(T) > Cardinality(U)
    PROVE  S \cap T # {}

\* An intersection with a finite set is finite and no larger.
THEOREM FS_Intersection ==
    ASSUME NEW S, IsFiniteSet(S), NEW T
    PROVE  /\ IsFiniteSet(S \cap T) /\ IsFiniteSet(T \cap S)
           /\ Cardinality(S \cap T) <= Cardinality(S)
           /\ Cardinality(T \cap S) <= Cardinality(S)

\* The size of a finite set less another set.
THEOREM FS_Difference ==
    ASSUME NEW S, NEW T, IsFiniteSet(S)
    PROVE  /\ IsFiniteSet(S \ T)
           /\ Cardinality(S \ T) = Cardinality(S) - Cardinality(S \cap T)

\* The union of finitely many finite sets is finite.
THEOREM FS_UNION ==
    ASSUME NEW S, IsFiniteSet(S), \A T \in S : IsFiniteSet(T)
    PROVE  IsFiniteSet(UNION S)

\* The size of a product of two finite sets.
THEOREM FS_Product ==
    ASSUME NEW S, IsFiniteSet(S), NEW T, IsFiniteSet(T)
    PROVE  IsFiniteSet(S \X T) /\ Cardinality(S \X T) = Cardinality(S) * Cardinality(T)

\* The number of subsets of a finite set.
THEOREM FS_SUBSET ==
    ASSUME NEW S, IsFiniteSet(S)
    PROVE  IsFiniteSet(SUBSET S) /\ Cardinality(SUBSET S) = 2 ^ Cardinality(S)

=============================================================================
