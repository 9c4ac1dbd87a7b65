---- MODULE Reals ----
\* The real numbers. Specs that use them can be parsed, but the checker computes with integers only.
EXTENDS Integers

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* The set of all real numbers.
Real == BuiltIn("Real")

\* The exact quotient of a and b.
a / b == CHOOSE q \in Real : q * b = a

\* A value above every real number, and not one itself.
Infinity == BuiltIn("Infinity")
====
