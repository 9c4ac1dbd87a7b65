-------------------------- MODULE FunctionTheorems --------------------------
\* Facts about injections, surjections and bijections, and about folds and sums of functions.
EXTENDS Functions, Integers, FiniteSets

\* A restriction has the smaller domain, and the same values there.
THEOREM Fun_RestrictProperties ==
    ASSUME NEW S, NEW T, NEW f \in [S -> T], NEW Part \in SUBSET S
    PROVE  Restrict(f, Part) \in [Part -> T] /\ \A a \in Part : Restrict(f, Part)[a] = f[a]

\* A function maps onto its range.
THEOREM Fun_RangeProperties ==
    ASSUME NEW S, NEW T, NEW f \in [S -> T]
    PROVE  /\ Range(f) \subseteq T
           /\ \A b \in Range(f) : \E a \in S : f[a] = b
           /\ f \in Surjection(S, Range(f))

\* The inverse leads from each value in the range back to an argument that has it.
THEOREM Fun_InverseProperties ==
    ASSUME NEW S, NEW T, NEW f \in [S -> T]
    PROVE  /\ DOMAIN Inverse(f, S, T) = T
           /\ \A b \in Range(f) : Inverse(f, S, T)[b] \in S /\ f[Inverse(f, S, T)[b]] = b

\* How to show that a function is an injection.
THEOREM Fun_IsInj ==
    ASSUME NEW S, NEW T, NEW f \in [S -> T], \A a, b \in S : f[a] = f[b] => a = b
    PROVE  f \in Injection(S, T)

\* How to show that a function is a surjection.
THEOREM Fun_IsSurj ==
    ASSUME NEW S, NEW T, NEW f \in [S -> T], \A b \in T : \E a \in S : f[a] = b
    PROVE  f \in Surjection(S, T)

\* How to show that a function is a bijection.
THEOREM Fun_IsBij ==
    ASSUME NEW S, NEW T, NEW f,
           f \in Injection(S, T) \/ (f \in [S -> T] /\ \A a, b \in S : f[a] = f[b] => a = b),
           f \in Surjection(S, T) \/ (f \in [S -> T] /\ \A b \in T : \E a \in S : f[a] = b)
    PROVE  f \in Bijection(S, T)

\* What follows from being an injection.
THEOREM Fun_InjectionProperties ==
    ASSUME NEW S, NEW T, NEW f \in Injection(S, T)
    PROVE  f \in [S -> T] /\ \A a, b \in S : f[a] = f[b] => a = b

\* What follows from being a surjection.
THEOREM Fun_SurjectionProperties ==
    ASSUME NEW S, NEW T, NEW f \in Surjection(S, T)
    PROVE  f \in [S -> T] /\ Range(f) = T /\ \A b \in T : \E a \in S : f[a] = b

\* What follows from being a bijection.
THEOREM Fun_BijectionProperties ==
    ASSUME NEW S, NEW T, NEW f \in Bijection(S, T)
    PROVE  /\ f \in [S -> T] /\ f \in Injection(S, T) /\ f \in Surjection(S, T)
           /\ \A a, b \in S : f[a] = f[b] => a = b
           /\ \A b \in T : \E a \in S : f[a] = b

\* A surjection that needs all of its domain is a bijection.
THEOREM Fun_SmallestSurjectionIsBijection ==
    ASSUME NEW S, NEW T, NEW f \in Surjection(S, T),
           \A Part \in SUBSET S : Part # S => Surjection(Part, T) = {}
    PROVE  f \in Bijection(S, T)

\* Injections compose.
THEOREM Fun_InjTransitive ==
    ASSUME NEW S, NEW T, NEW U, NEW f \in Injection(S, T), NEW g \in Injection(T, U)
    PROVE  [a \in S |-> g[f[a]]] \in Injection(S, U)

\* Surjections compose.
THEOREM Fun_SurjTransitive ==
    ASSUME NEW S, NEW T, NEW U, NEW f \in Surjection(S, T), NEW g \in Surjection(T, U)
    PROVE  [a \in S |-> g[f[a]]] \in Surjection(S, U)

\* Bijections compose.
THEOREM Fun_BijTransitive ==
    ASSUME NEW S, NEW T, NEW U, NEW f \in Bijection(S, T), NEW g \in Bijection(T, U)
    PROVE  [a \in S |-> g[f[a]]] \in Bijection(S, U)

\* The inverse of a surjection is an injection.
THEOREM Fun_SurjInverse ==
    ASSUME NEW S, NEW T, NEW f \in Surjection(S, T)
    PROVE  Inverse(f, S, T) \in Injection(T, S)

\* The inverse of an injection, taken on its range, is a surjection.
THEOREM Fun_InjInverse ==
    ASSUME NEW S, NEW T, NEW f \in Injection(S, T)
    PROVE  Inverse(f, S, Range(f)) \in Surjection(Range(f), S)

\* The inverse of a bijection is a bijection that undoes it.
THEOREM Fun_BijInverse ==
    ASSUME NEW S, NEW T, NEW f \in Bijection(S, T)
    PROVE  /\ Inverse(f, S, T) \in Bijection(T, S)
           /\ \A a \in S : Inverse(f, S, T)[f[a]] = a
           /\ \A b \in T : f[Inverse(f, S, T)[b]] = b
           /\ f = Inverse(Inverse(f, S, T), T, S)

\* A restriction of a bijection is a bijection onto its range.
THEOREM Fun_BijRestrict ==
    ASSUME NEW S, NEW T, NEW f \in Bijection(S, T), NEW Part \in SUBSET S
    PROVE  Restrict(f, Part) \in Bijection(Part, Range(Restrict(f, Part)))

\* An injection is a bijection onto its range.
THEOREM Fun_InjMeansBijImage ==
    ASSUME NEW S, NEW T, NEW f \in Injection(S, T)
    PROVE  f \in Bijection(S, Range(f))

\* ExistsInjection, spelt out.
THEOREM Fun_ExistsInj == \A S, T : ExistsInjection(S, T) <=> Injection(S, T) # {}

\* ExistsSurjection, spelt out.
THEOREM Fun_ExistsSurj == \A S, T : ExistsSurjection(S, T) <=> Surjection(S, T) # {}

\* ExistsBijection, spelt out.
THEOREM Fun_ExistsBij == \A S, T : ExistsBijection(S, T) <=> Bijection(S, T) # {}

\* A set maps onto each of its nonempty subsets.
THEOREM Fun_ExistsSurjSubset ==
    ASSUME NEW S, NEW T \in SUBSET S, T # {}
    PROVE  ExistsSurjection(S, T)

\* A surjection one way gives an injection the other way.
THEOREM Fun_ExistsSurjMeansExistsRevInj ==
    ASSUME NEW S, NEW T
    PROVE  ExistsSurjection(S, T) => ExistsInjection(T, S)

\* Each set has a bijection with itself.
THEOREM Fun_ExistsBijReflexive == ASSUME NEW S PROVE ExistsBijection(S, S)

\* A bijection one way gives one the other way.
THEOREM Fun_ExistsBijSymmetric == ASSUME NEW S, NEW T, ExistsBijection(S, T) PROVE ExistsBijection(T, S)

\* Having a bijection is transitive.
THEOREM Fun_ExistsBijTransitive ==
    ASSUME NEW S, NEW T, NEW U, ExistsBijection(S, T), ExistsBijection(T, U)
    PROVE  ExistsBijection(S, U)

\* Each set injects into itself.
THEOREM Fun_ExistsInjReflexive == ASSUME NEW S PROVE ExistsInjection(S, S)

\* Each set maps onto itself.
THEOREM Fun_ExistsSurjReflexive == ASSUME NEW S PROVE ExistsSurjection(S, S)

\* Having an injection is transitive.
THEOREM Fun_ExistsInjTransitive ==
    ASSUME NEW S, NEW T, NEW U, ExistsInjection(S, T), ExistsInjection(T, U)
    PROVE  ExistsInjection(S, U)

\* Having a surjection is transitive.
THEOREM Fun_ExistsSurjTransitive ==
    ASSUME NEW S, NEW T, NEW U, ExistsSurjection(S, T), ExistsSurjection(T, U)
    PROVE  ExistsSurjection(S, U)

\* A set that injects into one of its subsets has a bijection with it.
THEOREM Fun_CantorBernsteinSchroeder_Lemma ==
    ASSUME NEW S, NEW T, T \subseteq S, ExistsInjection(S, T)
    PROVE  ExistsBijection(S, T)

\* Injections both ways give a bijection.
THEOREM Fun_CantorBernsteinSchroeder ==
    ASSUME NEW S, NEW T, ExistsInjection(S, T), ExistsInjection(T, S)
    PROVE  ExistsBijection(S, T)

\* An injection and a surjection the same way give a bijection.
THEOREM Fun_ExistInjAndSurjThenBij ==
    ASSUME NEW S, NEW T, ExistsInjection(S, T), ExistsSurjection(S, T)
    PROVE  ExistsBijection(S, T)

\* Surjections both ways give a bijection.
THEOREM Fun_ExistSurjAndSurjThenBij ==
    ASSUME NEW S, NEW T, ExistsSurjection(S, T), ExistsSurjection(T, S)
    PROVE  ExistsBijection(S, T)

\* The ways to say that two sets have a bijection.
THEOREM Fun_ExistsBijEquiv ==
    ASSUME NEW S, NEW T
    PROVE  /\ ExistsBijection(S, T) <=> ExistsBijection(T, S)
           /\ ExistsBijection(S, T) <=> ExistsInjection(S, T) /\ ExistsInjection(T, S)
           /\ ExistsBijection(S, T) <=> ExistsInjection(S, T) /\ ExistsSurjection(S, T)
           /\ ExistsBijection(S, T) <=> ExistsInjection(T, S) /\ ExistsSurjection(T, S)
           /\ ExistsBijection(S, T) <=> ExistsSurjection(S, T) /\ ExistsSurjection(T, S)

\* An interval can be numbered from 1.
THEOREM Fun_ExistsBijInterval ==
    ASSUME NEW low \in Int, NEW high \in Int
    PROVE  ExistsBijection(1 .. (high - low + 1), low .. high)

\* 1 .. n injects into 1 .. m just if n is at most m.
THEOREM Fun_NatInjLeq ==
    ASSUME NEW n \in Nat, NEW m \in Nat
    PROVE  ExistsInjection(1 .. n, 1 .. m) <=> n <= m

\* A set that 1 .. m covers is numbered by an interval that is no longer.
THEOREM Fun_NatSurjImpliesNatBij ==
    ASSUME NEW S, NEW m \in Nat, ExistsSurjection(1 .. m, S)
    PROVE  \E n \in Nat : ExistsBijection(1 .. n, S) /\ n <= m

\* An interval covers a set just if an interval numbers it.
THEOREM Fun_NatSurjEquivNatBij ==
    ASSUME NEW S
    PROVE  (\E m \in Nat : ExistsSurjection(1 .. m, S)) <=> (\E m \in Nat : ExistsBijection(1 .. m, S))

\* Only one interval 1 .. n numbers a set.
THEOREM Fun_NatBijSame ==
    ASSUME NEW S, NEW n \in Nat, ExistsBijection(1 .. n, S), NEW m \in Nat, ExistsBijection(1 .. m, S)
    PROVE  n = m

\* 1 .. 0 numbers the empty set alone.
THEOREM Fun_NatBijEmpty == ASSUME NEW S PROVE ExistsBijection(1 .. 0, S) <=> S = {}

\* 1 .. 1 numbers the singletons alone.
THEOREM Fun_NatBijSingleton == ASSUME NEW S PROVE ExistsBijection(1 .. 1, S) <=> \E e : S = {e}

\* A subset is numbered by an interval that is no longer, and is shorter unless it is the whole.
THEOREM Fun_NatBijSubset ==
    ASSUME NEW S, NEW m \in Nat, ExistsBijection(1 .. m, S), NEW T \in SUBSET S
    PROVE  \E n \in Nat : ExistsBijection(1 .. n, T) /\ n <= m /\ (n = m => T = S)

\* A new element takes the next number.
THEOREM Fun_NatBijAddElem ==
    ASSUME NEW S, NEW m \in Nat, ExistsBijection(1 .. m, S), NEW e, e \notin S
    PROVE  ExistsBijection(1 .. (m + 1), S \cup {e})

\* Removing an element frees the last number.
THEOREM Fun_NatBijSubElem ==
    ASSUME NEW S, NEW m \in Nat, ExistsBijection(1 .. m, S), NEW e \in S
    PROVE  ExistsBijection(1 .. (m - 1), S \ {e})

\* A fold over no indices is its base.
THEOREM FoldFunctionOnSetEmpty ==
    ASSUME NEW op(_, _), NEW base, NEW f
    PROVE  FoldFunctionOnSet(op, base, f, {}) = base

\* A fold combines the value at one index with the fold over the others.
THEOREM FoldFunctionOnSetNonempty ==
    ASSUME NEW op(_, _), NEW base, NEW f, NEW S, S # {}, IsFiniteSet(S)
    PROVE  \E i \in S : FoldFunctionOnSet(op, base, f, S) = op(f[i], FoldFunctionOnSet(op, base, f, S \ {i}))

\* A fold stays in a set that its operator does not leave.
THEOREM FoldFunctionOnSetType ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW f, NEW S, IsFiniteSet(S),
           \A i \in S, v \in V : op(f[i], v) \in V
    PROVE  FoldFunctionOnSet(op, base, f, S) \in V

\* A fold depends only on the values at its indices.
THEOREM FoldFunctionOnSetEqual ==
    ASSUME NEW op(_, _), NEW base, NEW f, NEW g, NEW S, IsFiniteSet(S), \A i \in S : f[i] = g[i]
    PROVE  FoldFunctionOnSet(op, base, f, S) = FoldFunctionOnSet(op, base, g, S)

\* With an associative and commutative operator, any index may be taken first.
THEOREM FoldFunctionOnSetAC ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW f, NEW S, IsFiniteSet(S), \A j \in S : f[j] \in V,
           \A a, b \in V : op(a, b) \in V /\ op(a, b) = op(b, a),
           \A a, b, c \in V : op(a, op(b, c)) = op(op(a, b), c),
           NEW i \in S
    PROVE  FoldFunctionOnSet(op, base, f, S) = op(f[i], FoldFunctionOnSet(op, base, f, S \ {i}))

\* With an associative and commutative operator, a new index contributes its value.
THEOREM FoldFunctionOnSetACAddIndex ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW f, NEW S, IsFiniteSet(S),
           \A a, b \in V : op(a, b) \in V /\ op(a, b) = op(b, a),
           \A a, b, c \in V : op(a, op(b, c)) = op(op(a, b), c),
           NEW i, i \notin S, \A j \in S \cup {i} : f[j] \in V
    PROVE  FoldFunctionOnSet(op, base, f, S \cup {i}) = op(f[i], FoldFunctionOnSet(op, base, f, S))

\* With an associative and commutative operator, the fold of a function that is changed at one
\* index.
THEOREM FoldFunctionOnSetACExcept ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW D, NEW f \in [D -> V], NEW S \in SUBSET D, IsFiniteSet(S),
           \A a, b \in V : op(a, b) \in V /\ op(a, b) = op(b, a),
           \A a, b, c \in V : op(a, op(b, c)) = op(op(a, b), c),
           NEW i \in S, NEW v \in V
    PROVE  FoldFunctionOnSet(op, base, [f EXCEPT ![i] = v], S) = op(v, FoldFunctionOnSet(op, base, f, S \ {i}))

\* With an associative and commutative operator and a neutral base, a fold splits over disjoint
\* sets.
THEOREM FoldFunctionOnSetDisjointUnion ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW f, \A v \in V : op(base, v) = v,
           \A a, b \in V : op(a, b) \in V /\ op(a, b) = op(b, a),
           \A a, b, c \in V : op(a, op(b, c)) = op(op(a, b), c),
           NEW S, IsFiniteSet(S), NEW T, IsFiniteSet(T), S \cap T = {}, \A j \in S \cup T : f[j] \in V
    PROVE  FoldFunctionOnSet(op, base, f, S \cup T) =
               op(FoldFunctionOnSet(op, base, f, S), FoldFunctionOnSet(op, base, f, T))

\* The fold of the empty function is its base.
THEOREM FoldFunctionEmpty ==
    ASSUME NEW op(_, _), NEW base, NEW f, DOMAIN f = {}
    PROVE  FoldFunction(op, base, f) = base

\* The fold of a function combines one of its values with the fold over the others.
THEOREM FoldFunctionNonempty ==
    ASSUME NEW op(_, _), NEW base, NEW f, DOMAIN f # {}, IsFiniteSet(DOMAIN f)
    PROVE  \E i \in DOMAIN f :
               FoldFunction(op, base, f) = op(f[i], FoldFunctionOnSet(op, base, f, (DOMAIN f) \ {i}))

\* The fold of a function stays in a set that its operator does not leave.
THEOREM FoldFunctionType ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW f, IsFiniteSet(DOMAIN f),
           \A i \in DOMAIN f, v \in V : op(f[i], v) \in V
    PROVE  FoldFunction(op, base, f) \in V

\* With an associative and commutative operator, any of a function's values may be taken first.
THEOREM FoldFunctionAC ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW D, IsFiniteSet(D), NEW f \in [D -> V],
           \A a, b \in V : op(a, b) \in V /\ op(a, b) = op(b, a),
           \A a, b, c \in V : op(a, op(b, c)) = op(op(a, b), c),
           NEW i \in D
    PROVE  FoldFunction(op, base, f) = op(f[i], FoldFunctionOnSet(op, base, f, D \ {i}))

\* With an associative and commutative operator, the whole fold of a function that is changed at
\* one index.
THEOREM FoldFunctionACExcept ==
    ASSUME NEW V, NEW op(_, _), NEW base \in V, NEW D, IsFiniteSet(D), NEW f \in [D -> V],
           \A a, b \in V : op(a, b) \in V /\ op(a, b) = op(b, a),
           \A a, b, c \in V : op(a, op(b, c)) = op(op(a, b), c),
           NEW i \in D, NEW v \in V
    PROVE  FoldFunction(op, base, [f EXCEPT ![i] = v]) = op(v, FoldFunctionOnSet(op, base, f, D \ {i}))

\* A sum of natural numbers is a natural number.
THEOREM SumFunctionOnSetNat ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), \A i \in S : f[i] \in Nat
    PROVE  SumFunctionOnSet(f, S) \in Nat

\* A sum of integers is an integer.
THEOREM SumFunctionOnSetInt ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), \A i \in S : f[i] \in Int
    PROVE  SumFunctionOnSet(f, S) \in Int

\* A sum depends only on the values at its indices.
THEOREM SumFunctionOnSetEqual ==
    ASSUME NEW f, NEW g, NEW S, IsFiniteSet(S), \A i \in S : f[i] = g[i]
    PROVE  SumFunctionOnSet(f, S) = SumFunctionOnSet(g, S)

\* A sum over no indices is 0.
THEOREM SumFunctionOnSetEmpty == ASSUME NEW f PROVE SumFunctionOnSet(f, {}) = 0

\* Any term of a sum may be taken first.
THEOREM SumFunctionOnSetNonempty ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), \A j \in S : f[j] \in Int, NEW i \in S
    PROVE  SumFunctionOnSet(f, S) = f[i] + SumFunctionOnSet(f, S \ {i})

\* A new index adds its value to a sum.
THEOREM SumFunctionOnSetAddIndex ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), NEW i, i \notin S, \A j \in S \cup {i} : f[j] \in Int
    PROVE  SumFunctionOnSet(f, S \cup {i}) = f[i] + SumFunctionOnSet(f, S)

\* Removing an index takes its value from a sum.
THEOREM SumFunctionOnSetRemoveIndex ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), \A j \in S : f[j] \in Int, NEW i \in S
    PROVE  SumFunctionOnSet(f, S \ {i}) = SumFunctionOnSet(f, S) - f[i]

\* Changing one value changes a sum by the difference, if the sum covers it.
THEOREM SumFunctionOnSetExcept ==
    ASSUME NEW D, NEW f \in [D -> Int], NEW S \in SUBSET D, IsFiniteSet(S), NEW i \in D, NEW v \in Int
    PROVE  SumFunctionOnSet([f EXCEPT ![i] = v], S) =
               IF i \in S THEN (SumFunctionOnSet(f, S) - f[i]) + v ELSE SumFunctionOnSet(f, S)

\* A sum splits over disjoint sets.
THEOREM SumFunctionOnSetDisjointUnion ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), NEW T, IsFiniteSet(T), S \cap T = {}, \A i \in S \cup T : f[i] \in Int
    PROVE  SumFunctionOnSet(f, S \cup T) = SumFunctionOnSet(f, S) + SumFunctionOnSet(f, T)

\* Part of a sum of natural numbers is at most the whole.
THEOREM SumFunctionNatOnSubset ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), \A i \in S : f[i] \in Nat, NEW T \in SUBSET S
    PROVE  SumFunctionOnSet(f, T) <= SumFunctionOnSet(f, S)

\* A sum of natural numbers is 0 just if each of them is.
THEOREM SumFunctionOnSetZero ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), \A i \in S : f[i] \in Nat
    PROVE  SumFunctionOnSet(f, S) = 0 <=> \A i \in S : f[i] = 0

\* A sum of equal terms is a product.
THEOREM SumFunctionOnSetConst ==
    ASSUME NEW f, NEW S, IsFiniteSet(S), NEW c \in Int, \A i \in S : f[i] = c
    PROVE  SumFunctionOnSet(f, S) = c * Cardinality(S)

\* Terms that are no larger give a sum that is no larger.
THEOREM SumFunctionOnSetMonotonic ==
    ASSUME NEW f, NEW g, NEW S, IsFiniteSet(S), \A i \in S : f[i] \in Int /\ g[i] \in Int /\ f[i] <= g[i]
    PROVE  SumFunctionOnSet(f, S) <= SumFunctionOnSet(g, S)

\* If one of those terms is smaller, so is the sum.
THEOREM SumFunctionOnSetStrictlyMonotonic ==
    ASSUME NEW f, NEW g, NEW S, IsFiniteSet(S), \A i \in S : f[i] \in Int /\ g[i] \in Int /\ f[i] <= g[i],
           NEW j \in S, f[j] < g[j]
    PROVE  SumFunctionOnSet(f, S) < SumFunctionOnSet(g, S)

\* The sum of a function into Nat is a natural number.
THEOREM SumFunctionNat == ASSUME NEW D, IsFiniteSet(D), NEW f \in [D -> Nat] PROVE SumFunction(f) \in Nat

\* The sum of a function into Int is an integer.
THEOREM SumFunctionInt == ASSUME NEW D, IsFiniteSet(D), NEW f \in [D -> Int] PROVE SumFunction(f) \in Int

\* The sum of the empty function is 0.
THEOREM SumFunctionEmpty == ASSUME NEW f, DOMAIN f = {} PROVE SumFunction(f) = 0

\* Any value of a function may be added first.
THEOREM SumFunctionNonempty ==
    ASSUME NEW D, IsFiniteSet(D), NEW f \in [D -> Int], NEW i \in D
    PROVE  SumFunction(f) = f[i] + SumFunctionOnSet(f, D \ {i})

\* Changing one value changes the sum of a function by the difference.
THEOREM SumFunctionExcept ==
    ASSUME NEW D, IsFiniteSet(D), NEW f \in [D -> Int], NEW i \in D, NEW v \in Int
    PROVE  SumFunction([f EXCEPT ![i] = v]) = (SumFunction(f) - f[i]) + v

\* The sum of a function into Nat is 0 just if all its values are.
THEOREM SumFunctionZero ==
    ASSUME NEW D, IsFiniteSet(D), NEW f \in [D -> Nat]
    PROVE  SumFunction(f) = 0 <=> \A i \in D : f[i] = 0

\* The sum of a constant function is a product.
THEOREM SumFunctionConst ==
    ASSUME NEW D, IsFiniteSet(D), NEW c \in Int
    PROVE  SumFunction([i \in D |-> c]) = c * Cardinality(D)

\* A function that is nowhere larger has a sum that is no larger.
THEOREM SumFunctionMonotonic ==
    ASSUME NEW D, IsFiniteSet(D), NEW f \in [D -> Int], NEW g \in [D -> Int], \A i \in D : f[i] <= g[i]
    PROVE  SumFunction(f) <= SumFunction(g)

\* If it is also smaller somewhere, so is its sum.
THEOREM SumFunctionStrictlyMonotonic ==
    ASSUME NEW D, IsFiniteSet(D), NEW f \in [D -> Int], NEW g \in [D -> Int], \A i \in D : f[i] <= g[i],
           NEW j \in D, f[j] < g[j]
    PROVE  SumFunction(f) < SumFunction(g)

=============================================================================
