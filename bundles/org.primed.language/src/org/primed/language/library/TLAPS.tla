-------------------------------- MODULE TLAPS -------------------------------
\* Names that a BY clause cites to steer the TLA+ proof system. As formulas they are just TRUE.

\* Asks for a decision procedure for linear integer arithmetic.
SimpleArithmetic == TRUE

\* Asks for the default SMT solver.
SMT == TRUE

\* Asks for the default SMT solver, with a limit of X seconds.
SMTT(X) == TRUE

\* Asks for the SMT solver CVC3.
CVC3 == TRUE

\* Asks for the SMT solver CVC3, with a limit of X seconds.
CVC3T(X) == TRUE

\* Asks for the SMT solver CVC4.
CVC4 == TRUE

\* Asks for the SMT solver CVC4, with a limit of X seconds.
CVC4T(X) == TRUE

\* Asks for the SMT solver Yices.
Yices == TRUE

\* Asks for the SMT solver Yices, with a limit of X seconds.
YicesT(X) == TRUE

\* Asks for the SMT solver veriT.
veriT == TRUE

\* Asks for the SMT solver veriT, with a limit of X seconds.
veriTT(X) == TRUE

\* Asks for the SMT solver Z3.
Z3 == TRUE

\* Asks for the SMT solver Z3, with a limit of X seconds.
Z3T(X) == TRUE

\* Asks for the prover Zipperposition.
Zipper == TRUE

\* Asks for the prover Zipperposition, with a limit of X seconds.
ZipperT(X) == TRUE

\* Asks for the first-order prover SPASS.
Spass == TRUE

\* Asks for the first-order prover SPASS, with a limit of X seconds.
SpassT(X) == TRUE

\* Asks for the temporal prover LS4.
LS4 == TRUE

\* Asks for the temporal prover LS4, with a limit of X seconds.
LS4T(X) == TRUE

\* Asks for the tableau prover Zenon.
Zenon == TRUE

\* Asks for the tableau prover Zenon, with a limit of X seconds.
ZenonT(X) == TRUE

\* Asks for Isabelle with its default method.
Isa == TRUE

\* Asks for Isabelle with its default method, with a limit of X seconds.
IsaT(X) == TRUE

\* Asks for each prover in turn.
AllProvers == TRUE

\* Asks for each prover in turn, with a limit of X seconds.
AllProversT(X) == TRUE

\* Asks for each SMT solver in turn.
AllSMT == TRUE

\* Asks for each SMT solver in turn, with a limit of X seconds.
AllSMTT(X) == TRUE

\* Asks for each Isabelle method in turn.
AllIsa == TRUE

\* Asks for each Isabelle method in turn, with a limit of X seconds.
AllIsaT(X) == TRUE

\* Asks for a decision procedure for propositional temporal logic.
PTL == TRUE

\* Asks for the Isabelle method that the string X names.
IsaM(X) == TRUE

\* Asks for the Isabelle method that the string X names, with a limit of Y seconds.
IsaMT(X, Y) == TRUE

\* Asks for Isabelle, and lets it prove two sets equal by their elements.
IsaWithSetExtensionality == TRUE

\* Asks for Zenon, with a longer time limit.
SlowZenon == TRUE

\* Asks for Zenon, with a still longer time limit.
SlowerZenon == TRUE

\* Asks for Zenon, with a very long time limit.
VerySlowZenon == TRUE

\* Asks for Zenon, with the longest time limit.
SlowestZenon == TRUE

\* Asks for Isabelle's auto.
Auto == TRUE

\* Asks for Isabelle's auto, with a longer time limit.
SlowAuto == TRUE

\* Asks for Isabelle's auto, with a still longer time limit.
SlowerAuto == TRUE

\* Asks for Isabelle's auto, with the longest time limit.
SlowestAuto == TRUE

\* Asks for Isabelle's force.
Force == TRUE

\* Asks for Isabelle's force, with a longer time limit.
SlowForce == TRUE

\* Asks for Isabelle's force, with a still longer time limit.
SlowerForce == TRUE

\* Asks for Isabelle's force, with the longest time limit.
SlowestForce == TRUE

\* Asks for Isabelle's clarsimp followed by auto.
SimplifyAndSolve == TRUE

\* Asks for Isabelle's clarsimp followed by auto, with a longer time limit.
SlowSimplifyAndSolve == TRUE

\* Asks for Isabelle's clarsimp followed by auto, with a still longer time limit.
SlowerSimplifyAndSolve == TRUE

\* Asks for Isabelle's clarsimp followed by auto, with the longest time limit.
SlowestSimplifyAndSolve == TRUE

\* Asks for Isabelle's clarsimp.
Simplification == TRUE

\* Asks for Isabelle's clarsimp, with a longer time limit.
SlowSimplification == TRUE

\* Asks for Isabelle's clarsimp, with a still longer time limit.
SlowerSimplification == TRUE

\* Asks for Isabelle's clarsimp, with the longest time limit.
SlowestSimplification == TRUE

\* Asks for Isabelle's blast.
Blast == TRUE

\* Asks for Isabelle's blast, with a longer time limit.
SlowBlast == TRUE

\* Asks for Isabelle's blast, with a still longer time limit.
SlowerBlast == TRUE

\* Asks for Isabelle's blast, with the longest time limit.
SlowestBlast == TRUE

\* Asks for Isabelle's auto followed by blast.
AutoBlast == TRUE

\* Replaces each ENABLED by a quantifier over the primed variables.
ExpandENABLED == TRUE

\* Replaces each action composition by a quantifier over the intermediate state.
ExpandCdot == TRUE

\* Opens the definitions that ExpandENABLED and ExpandCdot need to see.
AutoUSE == TRUE

\* Rewrites ENABLED and action composition as applications of the two wrappers below.
Lambdify == TRUE

\* Allows reasoning from A <=> B to ENABLED A <=> ENABLED B, and the like.
ENABLEDaxioms == TRUE

\* Allows a fact about operators of one level to be used for operators of a lower level.
LevelComparison == TRUE

\* Stands for an ENABLED that Lambdify has rewritten. It is not meant to be opened.
EnabledWrapper(Op(_)) == FALSE

\* Stands for an action composition that Lambdify has rewritten. It is not meant to be opened.
CdotWrapper(Op(_)) == FALSE

\* Asks for no prover: the goal must be among the facts as it stands.
Trivial == TRUE

\* Two sets with the same elements are equal.
THEOREM SetExtensionality == \A S, T : (\A e : e \in S <=> e \in T) => S = T

\* Each set leaves some value out.
THEOREM NoSetContainsEverything == \A S : \E e : e \notin S

=============================================================================
