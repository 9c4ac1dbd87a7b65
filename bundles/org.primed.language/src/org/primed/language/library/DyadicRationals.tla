---- MODULE DyadicRationals ----
\* Fractions whose denominator is a power of two, as records [num, den] in lowest terms.
LOCAL INSTANCE Integers
LOCAL INSTANCE Sequences
LOCAL INSTANCE TLC

LOCAL Fraction(top, bottom) ==
    LET RECURSIVE Cancel(_, _)
        Cancel(n, d) == IF n % 2 = 0 /\ d % 2 = 0 THEN Cancel(n \div 2, d \div 2) ELSE [num |-> n, den |-> d]
    IN  Cancel(top, bottom)

\* Whether the denominator of r is a power of two.
IsDyadicRational(r) == r.den > 0 /\ Fraction(0, r.den).den = 1

\* The fraction 0/1.
Zero == [num |-> 0, den |-> 1]

\* The fraction 1/1.
One == [num |-> 1, den |-> 1]

\* The sum of p and q.
Add(p, q) ==
    LET common == IF p.den > q.den THEN p.den ELSE q.den
    IN  Fraction(p.num * (common \div p.den) + q.num * (common \div q.den), common)

\* p divided by two.
Half(p) == Fraction(p.num, 2 * p.den)

\* p as a string, such as "0", "1" or "3/8".
PrettyPrint(p) == IF p \in {Zero, One} THEN ToString(p.num) ELSE (ToString(p.num) \o "/") \o ToString(p.den)
====
