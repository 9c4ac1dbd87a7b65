package org.primed.assist.internal.rename;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.primed.assist.RefusedException;
import org.primed.assist.Snapshot;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Parsed;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;
import org.primed.syntax.tree.Expr;
import org.primed.syntax.tree.Operator;

/** The reasons to refuse a rename. */
public final class RenameRules {
    private static final Set<String> BUILT_IN = Set.of("TRUE", "FALSE", "BOOLEAN", "STRING");

    private RenameRules() {
    }

    public static void requireRenamable(Symbol symbol) throws RefusedException {
        Range range = symbol.range();
        String name = "`" + range.text() + "`";
        Symbol.Other.Kind kind = symbol instanceof Symbol.Other other ? other.kind() : null;
        if (range.source().path() == null) {
            throw new RefusedException(name + " belongs to the library module " + range.source().moduleName() + ".");
        }
        if (kind == Symbol.Other.Kind.MODULE) {
            throw new RefusedException("A module is named after its file. Rename the file, and then its first line.");
        }
        if (kind == Symbol.Other.Kind.STEP ? range.text().endsWith(">") : !isIdentifier(range.text())) {
            throw new RefusedException(name + " is a symbol, and only names can be renamed.");
        }
        if (PlusCal.translationRange(range.source()).filter(body -> Texts.touches(body, range.start())).isPresent()) {
            requireFromAlgorithm(symbol, name);
        }
    }

    public static void requireName(String name, boolean isStepLabel) throws RefusedException {
        boolean isWord = !name.isEmpty() && name.chars().allMatch(c -> Texts.isNamePart((char) c));
        if (!isWord || !isStepLabel && (!isIdentifier(name) || BUILT_IN.contains(name))) {
            throw new RefusedException("`" + name + "` cannot be a name. Use letters, digits and underscores, with a "
                    + "letter among them, and no reserved word.");
        }
    }

    /** A syntax error can hide uses, which would then keep the old name. */
    public static void requireReadable(Snapshot module, String name) throws RefusedException {
        if (module.source().text().contains(name)) {
            for (Diagnostic found : Parser.module(module.source()).diagnostics()) {
                if (found.isError()) {
                    throw new RefusedException("Mend the syntax error on line " + found.range().line() + " of "
                            + module.source().name() + " first: it may hide uses of `" + name + "`.");
                }
            }
        }
    }

    public static void requireNewToAlgorithm(Snapshot module, String name) throws RefusedException {
        if (PlusCal.isKeyword(name) || module.algorithm() instanceof Range algorithm && uses(algorithm, name)) {
            throw new RefusedException(
                    "`" + name + "` already has a meaning in the algorithm of " + module.source().name() + ".");
        }
    }

    public static void requireNoClash(Specification before, Specification after, String name)
            throws RefusedException {
        var known = new ArrayList<>(before.diagnostics().stream().map(RenameRules::placeAndKind).toList());
        for (Diagnostic found : after.diagnostics()) {
            if (!known.remove(placeAndKind(found)) && (found.isError() || found.code().equals("ambiguous-name"))) {
                throw new RefusedException("`" + name + "` would clash on line " + found.range().line() + " of "
                        + found.range().source().name() + ": " + found.message());
            }
        }
    }

    /** Whether some code has a name, other than as a record's field. */
    static boolean uses(Range range, String name) {
        List<Token> code = Tokens.code(Parser.tokens(range));
        return IntStream.range(0, code.size())
                .anyMatch(i -> Tokens.spelling(code, i).equals(name) && !Tokens.isField(code, i));
    }

    public static boolean isIdentifier(String text) {
        Parsed<Expr> parsed = Parser.expression(new Source("", null, text));
        return !parsed.hasErrors() && parsed.tree() instanceof Expr.Apply apply && apply.name().text().equals(text)
                && Texts.isNamePart(text.charAt(0)) && Operator.spelled(text) == null;
    }

    /** A label is also a string in {@code pc}, and an invariant that kept the old string would quietly hold. */
    private static void requireFromAlgorithm(Symbol symbol, String name) throws RefusedException {
        Source source = symbol.range().source();
        String text = symbol.range().text();
        if (PlusCal.sourceMap(source).flatMap(map -> map.labelOf(text)).isPresent()) {
            throw new RefusedException(name + " comes from a PlusCal label, process or procedure, which strings such "
                    + "as \"" + text + "\" may refer to. Change it with Find/Replace, and translate again.");
        }
        boolean isGlobal = symbol instanceof Symbol.Variable
                || symbol instanceof Symbol.Definition definition && !definition.isInLet();
        if (PlusCal.algorithmRange(source).filter(algorithm -> !isGlobal || !uses(algorithm, text)
                || Set.of("pc", "stack", "vars", "ProcSet").contains(text)).isPresent()) {
            throw new RefusedException(name + " is written by the PlusCal translator, which would undo the change.");
        }
    }

    private static String placeAndKind(Diagnostic diagnostic) {
        return diagnostic.range().source().name() + ":" + diagnostic.range().line() + ":" + diagnostic.code();
    }
}
