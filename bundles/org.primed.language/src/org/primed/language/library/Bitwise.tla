---- MODULE Bitwise ----
\* Operations on the binary digits of natural numbers.
LOCAL INSTANCE Integers

\* The number with a 1 wherever Rule holds of the digits of x and y, up to the highest 1 in either.
LOCAL Digitwise(Rule(_, _), x, y) ==
    LET RECURSIVE From(_, _)
        From(a, b) ==
            IF a = 0 /\ b = 0 THEN 0
            ELSE 2 * From(a \div 2, b \div 2) + (IF Rule(a % 2 = 1, b % 2 = 1) THEN 1 ELSE 0)
    IN  From(x, y)

\* The bits that are set in both x and y.
x & y == Digitwise(LAMBDA p, q : p /\ q, x, y)

\* The bits that are set in x or in y.
x | y == Digitwise(LAMBDA p, q : p \/ q, x, y)

\* The bits that are set in exactly one of x and y.
x ^^ y == Digitwise(LAMBDA p, q : p # q, x, y)

\* a with every bit flipped, up to its highest 1.
Not(a) == Digitwise(LAMBDA p, q : ~p, a, 0)

\* n without its pos lowest bits.
shiftR(n, pos) == LET after[k \in 0 .. pos] == IF k = 0 THEN n ELSE after[k - 1] \div 2 IN after[pos]
====
