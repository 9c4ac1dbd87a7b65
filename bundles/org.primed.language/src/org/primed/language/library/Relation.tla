---- MODULE Relation ----
\* Properties and closures of a relation on a set S. A relation R is a function from pairs to Booleans, so R[x, y]
\* says whether x is related to y. Each operator whose name ends in Under takes the relation as an operator instead.
EXTENDS Naturals, FiniteSets

\* Whether, under op, every element of S is related to itself.
IsReflexiveUnder(op(_, _), S) == \A a \in S : op(a, a)

\* Whether, under R, every element of S is related to itself.
IsReflexive(R, S) == IsReflexiveUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, no element of S is related to itself.
IsIrreflexiveUnder(op(_, _), S) == ~\E a \in S : op(a, a)

\* Whether, under R, no element of S is related to itself.
IsIrreflexive(R, S) == IsIrreflexiveUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, related elements of S are related both ways.
IsSymmetricUnder(op(_, _), S) == \A a, b \in S : op(a, b) => op(b, a)

\* Whether, under R, related elements of S are related both ways.
IsSymmetric(R, S) == IsSymmetricUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, no two different elements of S are related both ways.
IsAntiSymmetricUnder(op(_, _), S) == \A a \in S : \A b \in S \ {a} : op(a, b) => ~op(b, a)

\* Whether, under R, no two different elements of S are related both ways.
IsAntiSymmetric(R, S) == IsAntiSymmetricUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, no elements of S, equal or not, are related both ways.
IsAsymmetricUnder(op(_, _), S) == \A a, b \in S : op(a, b) => ~op(b, a)

\* Whether, under R, no elements of S, equal or not, are related both ways.
IsAsymmetric(R, S) == IsAsymmetricUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, two steps within S can always be taken as one.
IsTransitiveUnder(op(_, _), S) == \A a, b \in S : op(a, b) => \A c \in S : op(b, c) => op(a, c)

\* Whether, under R, two steps within S can always be taken as one.
IsTransitive(R, S) == IsTransitiveUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, the relation is irreflexive and transitive on S.
IsStrictlyPartiallyOrderedUnder(op(_, _), S) == IsIrreflexiveUnder(op, S) /\ IsTransitiveUnder(op, S)

\* Whether, under R, the relation is irreflexive and transitive on S.
IsStrictlyPartiallyOrdered(R, S) == IsStrictlyPartiallyOrderedUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, the relation is reflexive, antisymmetric and transitive on S.
IsPartiallyOrderedUnder(op(_, _), S) ==
    IsReflexiveUnder(op, S) /\ IsAntiSymmetricUnder(op, S) /\ IsTransitiveUnder(op, S)

\* Whether, under R, the relation is reflexive, antisymmetric and transitive on S.
IsPartiallyOrdered(R, S) == IsPartiallyOrderedUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, the relation is a strict partial order that compares any two different elements of S.
IsStrictlyTotallyOrderedUnder(op(_, _), S) ==
    IsStrictlyPartiallyOrderedUnder(op, S) /\ \A a, b \in S : a = b \/ op(a, b) \/ op(b, a)

\* Whether, under R, the relation is a strict partial order that compares any two different elements of S.
IsStrictlyTotallyOrdered(R, S) == IsStrictlyTotallyOrderedUnder(LAMBDA a, b : R[a, b], S)

\* Whether, under op, the relation is a partial order that compares any two elements of S.
IsTotallyOrderedUnder(op(_, _), S) == IsPartiallyOrderedUnder(op, S) /\ \A a, b \in S : op(a, b) \/ op(b, a)

\* Whether, under R, the relation is a partial order that compares any two elements of S.
IsTotallyOrdered(R, S) == IsTotallyOrderedUnder(LAMBDA a, b : R[a, b], S)

\* The relation that holds where one or more steps of R lead within S.
TransitiveClosure(R, S) ==
    LET RECURSIVE Grow(_)
        Grow(reached) ==
            LET more == reached \cup {c \in S : \E b \in reached : R[b, c]}
            IN  IF more = reached THEN reached ELSE Grow(more)
    IN  [a, z \in S |-> z \in Grow({b \in S : R[a, b]})]

\* The relation that holds where zero or more steps of R lead within S.
ReflexiveTransitiveClosure(R, S) == TransitiveClosure([a, b \in S |-> a = b \/ R[a, b]], S)

\* Whether steps of R lead from every element of S to every other.
IsConnected(R, S) == ReflexiveTransitiveClosure(R, S) = [a, b \in S |-> TRUE]
====
