---- MODULE Functions ----
\* Restrictions, ranges, inverses and folds of functions.
EXTENDS Integers, Folds

\* f on the set S alone, which is a subset of its domain.
Restrict(f, S) == [key \in S |-> f[key]]

\* f on those of its arguments that pass Test.
RestrictDomain(f, Test(_)) == [key \in {k \in DOMAIN f : Test(k)} |-> f[key]]

\* f on those arguments whose value passes Test.
RestrictValues(f, Test(_)) == [key \in {k \in DOMAIN f : Test(f[k])} |-> f[key]]

\* Whether wide has every argument of narrow, with the same value.
IsRestriction(narrow, wide) == \A key \in DOMAIN narrow : key \in DOMAIN wide /\ wide[key] = narrow[key]

\* The set of the values of f.
Range(f) == {f[key] : key \in DOMAIN f}

\* The function on the domain of f that combines the values of f and g with T.
Pointwise(f, g, T(_, _)) == [key \in DOMAIN f |-> T(f[key], g[key])]

\* The function from T to S that undoes f. What f does not reach goes to some element of S.
Inverse(f, S, T) == [image \in T |-> CHOOSE key \in S : image \notin Range(f) \/ f[key] = image]

\* The function from the range of f to its domain that undoes f.
AntiFunction(f) == [image \in Range(f) |-> CHOOSE key \in DOMAIN f : f[key] = image]

\* Whether no two arguments of f have the same value.
IsInjective(f) == \A j \in DOMAIN f : \A k \in DOMAIN f \ {j} : f[j] # f[k]

\* The set of the one-to-one functions from S to T.
Injection(S, T) == {f \in [S -> T] : IsInjective(f)}

\* The set of the functions from S that reach all of T.
Surjection(S, T) == {f \in [S -> T] : T \subseteq Range(f)}

\* The set of the one-to-one functions from S that reach all of T.
Bijection(S, T) == {f \in Injection(S, T) : T \subseteq Range(f)}

\* Whether there is a one-to-one function from S to T.
ExistsInjection(S, T) == \E f \in [S -> T] : IsInjective(f)

\* Whether a function from S reaches all of T.
ExistsSurjection(S, T) == \E f \in [S -> T] : T \subseteq Range(f)

\* Whether a one-to-one function from S reaches all of T.
ExistsBijection(S, T) == \E f \in [S -> T] : IsInjective(f) /\ T \subseteq Range(f)

\* Starts from base and takes op(fun[i], result so far) for each i in indices, in the order that CHOOSE picks them.
FoldFunctionOnSet(op(_, _), base, fun, indices) ==
    LET RECURSIVE Over(_, _)
        Over(left, result) ==
            IF left = {} THEN result ELSE LET i == CHOOSE any \in left : TRUE IN Over(left \ {i}, op(fun[i], result))
    IN  Over(indices, base)

\* Starts from base and takes op(value, result so far) for the value of fun at each argument.
FoldFunction(op(_, _), base, fun) == FoldFunctionOnSet(op, base, fun, DOMAIN fun)

\* The sum of fun[i] over all i in indices.
SumFunctionOnSet(fun, indices) == FoldFunctionOnSet(LAMBDA n, sum : sum + n, 0, fun, indices)

\* The sum of fun[i] over the whole domain of fun.
SumFunction(fun) == FoldFunction(LAMBDA n, sum : sum + n, 0, fun)
====
