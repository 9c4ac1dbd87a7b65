package org.primed.syntax.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;

/** A statement of a module. Separator lines leave no node. */
public sealed interface Unit extends Node {
    /** From the dashes of its first line to its end line. Where no header was found, the name is the source's. */
    record Module(Range range, Name name, List<Name> extended, List<Unit> units) implements Unit { }

    record Variables(Range range, List<Name> names) implements Unit { }

    record Constants(Range range, List<Declaration> declarations) implements Unit { }

    record Recursive(Range range, List<Declaration> declarations) implements Unit { }

    /** The range includes any LOCAL. */
    sealed interface Definition extends Unit {
        boolean isLocal();

        Name name();
    }

    /** {@code Op(a, F(_)) == e}, and also {@code a + b == e}, {@code -. a == e} and {@code a^+ == e}. */
    record OperatorDefinition(Range range, boolean isLocal, Name name, List<Declaration> parameters, Expr body)
            implements Definition { }

    /** {@code f[x \in S] == e}. */
    record FunctionDefinition(Range range, boolean isLocal, Name name, List<Bound> bounds, Expr body)
            implements Definition { }

    /** {@code I(a) == INSTANCE M}. */
    record InstanceDefinition(Range range, boolean isLocal, Name name, List<Declaration> parameters, Instance instance)
            implements Definition { }

    record Instance(Range range, boolean isLocal, Name module, List<Substitution> substitutions)
            implements Unit, Step.Body { }

    /** ASSUME or ASSUMPTION, or with {@code isAxiom}, AXIOM. */
    record Assumption(Range range, boolean isAxiom, @Nullable Name name, Expr body) implements Unit { }

    /** THEOREM, LEMMA, PROPOSITION or COROLLARY. The range includes the proof. */
    record Theorem(Range range, @Nullable Name name, Expr statement, @Nullable Proof proof) implements Unit { }

    record UseOrHide(Range range, boolean isHide, Proof.Citation citation) implements Unit, Step.Body { }

    /** {@code target <- replacement}. */
    record Substitution(Range range, Name target, Expr replacement) implements Node { }
}
