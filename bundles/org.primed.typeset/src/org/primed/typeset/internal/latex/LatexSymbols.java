package org.primed.typeset.internal.latex;

import java.text.Normalizer;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.primed.typeset.internal.page.Run;

/** The LaTeX for characters outside ASCII. */
final class LatexSymbols {
    private static final Map<Integer, String> MATH = table("""
            ¬lnot □Box ◇Diamond ⇒Rightarrow ⟹Longrightarrow ⇔Leftrightarrow ≡equiv ↝leadsto ⇝leadsto ∧land ∨lor ≠neq
            ∈in ∉notin ≤leq ≥geq ⊆subseteq ⊂subset ⊃supset ⊇supseteq ⊣dashv ⊢vdash ⊨models ≈approx ≍asymp ≅cong ≐doteq
            ≫gg ≪ll ≺prec ⪯preceq ∝propto ∼sim ≃simeq ⊏sqsubset ⊑sqsubseteq ⊐sqsupset ⊒sqsupseteq ≻succ ⪰succeq ⋅cdot
            ∩cap ∪cup ⊓sqcap ⊔sqcup ⊎uplus ≀wr ⊕oplus ‖| ×times ⊖ominus ⊙odot ⊘oslash ⊗otimes ◯bigcirc ∙bullet ●bullet
            •bullet ÷div ∘circ ⋆star ≜triangleq ↦mapsto →rightarrow ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow
            ⟨langle ⟩rangle ∀forall ∃exists ∗ast ∖setminus ∅emptyset ∞infty ±pm ⊥bot ⊤top ∑Sigma √surd ·cdot ✓checkmark
            ⇸stackrel{+}{\\rightarrow} ′mbox{$'$} −mbox{$-$} °mbox{$^\\circ$} ℕmathbb{N} ℤmathbb{Z} ℝmathbb{R}
            αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho
            σsigma ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi
            ΨPsi ΩOmega §mathsection ¶mathparagraph †dagger
            """);
    private static final Map<Integer, String> TEXT = table("""
            ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi …dots –textendash —textemdash ‘textquoteleft ’textquoteright
            “textquotedblleft ”textquotedblright ¡textexclamdown ¿textquestiondown ©relax(c)
            """);
    private static final Map<Integer, String> ACCENTS =
            table("\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c");

    private LatexSymbols() {
    }

    /** A character that LaTeX's own fonts lack is shown as its number. */
    static String of(int character) {
        if (MATH.containsKey(character)) {
            return "$" + MATH.get(character) + "$";
        }
        if (TEXT.containsKey(character)) {
            return "{" + TEXT.get(character) + "}";
        }
        String parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD);
        if (parts.length() == 2 && parts.charAt(0) <= 'z' && Character.isLetter(parts.charAt(0))
                && ACCENTS.containsKey((int) parts.charAt(1))) {
            return ACCENTS.get((int) parts.charAt(1)) + "{" + parts.charAt(0) + "}";
        }
        return Character.isSpaceChar(character) ? "~" : Run.placeholder(character);
    }

    /** Each entry is a character and the command for it. */
    private static Map<Integer, String> table(String entries) {
        return Stream.of(entries.strip().split("\\s+")).collect(
                Collectors.toUnmodifiableMap(entry -> entry.codePointAt(0), entry -> "\\" + entry.substring(1)));
    }
}
