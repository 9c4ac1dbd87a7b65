---- MODULE Statistics ----
\* Statistical tests, for the results of simulation.
EXTENDS Naturals

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* Whether the counts actual fit the proportions expected, by a chi-square test at the significance level alpha.
\* Both are functions with one domain, and alpha is a string such as "0.05".
ChiSquare(expected, actual, alpha) == BuiltIn(<<"ChiSquare", expected, actual, alpha>>)
====
