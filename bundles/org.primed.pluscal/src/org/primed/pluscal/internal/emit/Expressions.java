package org.primed.pluscal.internal.emit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.primed.pluscal.internal.layout.Doc;
import org.primed.pluscal.internal.tree.Declaration;
import org.primed.pluscal.internal.tree.Expr;
import org.primed.pluscal.internal.tree.Token;
import org.primed.pluscal.internal.tree.Unit;

/** Writes the user's expressions: variables get their TLA+ names, a prime once assigned, and their subscript. */
final class Expressions {
    static final String SELF = "self";
    /** Symbols that bind tighter than {@code =}, so that an operand of it needs no parentheses for their sake. */
    private static final Set<String> TIGHT = Set.of("+", "-", "*", "/", "%", "^", ".", "..", "'", "!", "@", ":>",
            "\\", "\\o", "\\cup", "\\cap", "\\union", "\\intersect", "\\div", "\\X", "\\times", "\\circ",
            "∪", "∩", "‥", "×", "∘", "÷");

    private final Context context;
    private final @Nullable Unit unit;
    private final @Nullable Doc self;
    private final @Nullable Doc selfAsOperand;

    /** {@code identity} is that of a single process. Without one, {@code subscripted} means by {@code self}. */
    Expressions(Context context, @Nullable Unit unit, @Nullable Expr identity, boolean subscripted) {
        this(context, unit, identity != null ? context.global().write(identity) : subscripted ? Doc.word(SELF) : null,
                identity != null ? context.global().operand(identity, Set.of()) : null);
    }

    private Expressions(Context context, @Nullable Unit unit, @Nullable Doc self, @Nullable Doc selfAsOperand) {
        this.context = context;
        this.unit = unit;
        this.self = self;
        this.selfAsOperand = selfAsOperand;
    }

    /** For the initial values of a procedure's variables, as this process calls it. */
    Expressions inside(Unit procedure) {
        return new Expressions(context, procedure, self, selfAsOperand);
    }

    /** For where {@code self} is not bound, and {@code process} is the subscript instead. */
    Expressions withSelf(Doc process) {
        return new Expressions(context, unit, process, (Doc) null);
    }

    /** For where the user has bound the name {@code self}. */
    Expressions shadowingSelf() {
        return new Expressions(context, unit, self, (Doc) null);
    }

    String variable(Token name) {
        return context.names().variable(unit, name.text());
    }

    /** {@code [self]} in an algorithm with processes, otherwise nothing. */
    List<Doc> subscript() {
        return self == null ? List.of() : List.of(self.between("[", "]"));
    }

    /** This process's part of a variable that has a part for each. */
    Doc own(String variable) {
        return self == null ? Doc.word(variable) : self.between(variable + "[", "]");
    }

    Doc read(String variable, Set<String> assigned) {
        String name = assigned.contains(variable) ? variable + "'" : variable;
        return context.variables().isPerProcess(variable) ? own(name) : Doc.word(name);
    }

    Doc write(Expr expression) {
        return write(expression, Set.of());
    }

    Doc write(Expr expression, Set<String> assigned) {
        Expressions scope = selfAsOperand != null && bindsSelf(expression) ? shadowingSelf() : this;
        List<Token> places = new ArrayList<>();
        List<Doc> parts = new ArrayList<>();
        for (int i = 0; i < expression.size(); i++) {
            Token token = expression.token(i);
            Expr argument = expression.items().get(i).argument();
            boolean mayBeVariable = expression.isReference(i) && (i == 0 || !expression.token(i - 1).is("!"));
            Doc part = argument != null ? scope.operand(argument, assigned)
                    : mayBeVariable ? scope.reference(token, assigned) : Doc.word(token.text());
            places.add(token);
            parts.add(part.from(token.range()));
        }
        return new Doc.Aligned(places, parts);
    }

    /** The expression as the right side of {@code =} or {@code \in}. */
    Doc rightSide(Expr expression, Set<String> assigned) {
        int depth = 0;
        for (Expr.Item item : expression.items()) {
            Token token = item.token();
            if (token.opens() || token.closes()) {
                depth += token.opens() ? 1 : -1;
            } else if (depth == 0 && (token.kind() == Token.Kind.SYMBOL && !TIGHT.contains(token.text())
                    || token.is("ENABLED") || token.is("UNCHANGED"))) {
                return write(expression, assigned).between("(", ")");
            }
        }
        return write(expression, assigned);
    }

    Doc initialValue(Declaration declaration, Set<String> assigned, boolean asRightSide) {
        Expr value = declaration.value();
        if (value == null) {
            return Doc.word("defaultInitValue");
        }
        return asRightSide ? rightSide(value, assigned) : write(value, assigned);
    }

    private Doc operand(Expr expression, Set<String> assigned) {
        Doc written = write(expression, assigned);
        return expression.size() == 1 ? written : written.between("(", ")");
    }

    private Doc reference(Token name, Set<String> assigned) {
        return selfAsOperand != null && name.is(SELF) ? selfAsOperand : read(variable(name), assigned);
    }

    private static boolean bindsSelf(Expr expression) {
        for (int i = 1; i + 1 < expression.size(); i++) {
            if (expression.token(i).is(SELF) && (expression.token(i + 1).is("==")
                    || expression.token(i + 1).isMembership()
                    && List.of("\\A", "\\E", "∀", "∃", "CHOOSE", "[", "{", ",", ":")
                            .contains(expression.token(i - 1).text()))) {
                return true;
            }
        }
        return false;
    }
}
