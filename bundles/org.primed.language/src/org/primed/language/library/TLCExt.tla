---- MODULE TLCExt ----
\* Further services of the checker: traces, counterexamples, registers and tests.
LOCAL INSTANCE TLC

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* Whether a = b. If not, prints both.
AssertEq(a, b) == IF a = b THEN TRUE ELSE Print(<<"These values differ:", a, b>>, FALSE)

\* Whether the evaluation of exp ends in an error. The wording of the error is not compared with the string err.
AssertError(err, exp) == BuiltIn(<<"AssertError", err, exp>>)

\* The content of register key, or defaultVal if nothing was put in it.
TLCGetOrDefault(key, defaultVal) == BuiltIn(<<"TLCGetOrDefault", key, defaultVal>>)

\* The content old of register key, or defaultVal. Puts Op(old, val) in the register.
TLCGetAndSet(key, Op(_, _), val, defaultVal) ==
    CHOOSE old \in {TLCGetOrDefault(key, defaultVal)} : TLCSet(key, Op(old, val))

\* The states from an initial one to the current one, as a sequence of records. Slow in a breadth-first search.
Trace == BuiltIn("Trace")

\* In a POSTCONDITION, the error trace as a graph [state, action]. Its states are pairs <<position, record>>,
\* and its actions are triples <<state, action, state>>. Both sets are empty if no error was found.
CounterExample == BuiltIn("CounterExample")

\* The states of the CounterExample CE, as a sequence of records.
ToTrace(CE) == [position \in {s[1] : s \in CE.state} |-> (CHOOSE s \in CE.state : s[1] = position)[2]]

\* The model value whose name is str.
TLCModelValue(str) == BuiltIn(<<"TLCModelValue", str>>)

\* Equals TRUE, and evaluates expression for its effects: in a simulation, only for the successor that is chosen.
TLCDefer(expression) == <<expression, TRUE>>[2]

\* Equals val.
TLCNoOp(val) == val

\* Equals TRUE. As an action constraint it lets every successor through: the checker never stops to ask.
PickSuccessor(exp) == IF exp THEN TRUE ELSE TRUE

\* Equals expression, whose value the checker may remember for each value of closure.
TLCCache(expression, closure) == expression

\* An integer that is the same for equal values, and seldom for different ones.
TLCFP(var) == BuiltIn(<<"TLCFP", var>>)

\* The value of the root module's definition without parameters whose name is the string definitionName.
TLCEvalDefinition(definitionName) == BuiltIn(<<"TLCEvalDefinition", definitionName>>)
====
