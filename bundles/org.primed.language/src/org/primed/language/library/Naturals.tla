---- MODULE Naturals ----
\* The natural numbers and their arithmetic. The checker has these operators built in.

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* The set of 0, 1, 2 and so on.
Nat == BuiltIn("Nat")

\* The sum of a and b.
a + b == BuiltIn(<<"+", a, b>>)

\* The difference of a and b.
a - b == BuiltIn(<<"-", a, b>>)

\* The product of a and b.
a * b == BuiltIn(<<"*", a, b>>)

\* a to the power of b.
a ^ b == BuiltIn(<<"^", a, b>>)

\* Whether a is at most b. Also written <= and =<.
a \leq b == \E gap \in Nat : a + gap = b

\* Whether a is at least b. Also written >=.
a \geq b == b \leq a

\* Whether a is less than b.
a < b == a + 1 \leq b

\* Whether a is greater than b.
a > b == b < a

\* The integers from a to b, both included. Empty when a > b.
a .. b == {a + gap : gap \in {n \in Nat : a + n \leq b}}

\* The quotient of a and b, rounded down.
a \div b == BuiltIn(<<"div", a, b>>)

\* The remainder of a divided by a positive b. It lies in 0 .. b - 1.
a % b == a - (b * (a \div b))
====
