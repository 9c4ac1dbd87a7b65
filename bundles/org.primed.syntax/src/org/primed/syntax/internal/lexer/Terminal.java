package org.primed.syntax.internal.lexer;

/** The keywords and terminals of the grammar. */
public enum Terminal {
    ID, NUMBER, STRING, PREFIX, INFIX, POSTFIX, SEPARATOR, END_LINE,
    /** The number that starts a step, and one that refers to a step. */
    STEP, STEP_REFERENCE,
    /** Text that has been reported, and the end of the text. The grammar has no place for either. */
    INVALID, END,

    /** The dashes before MODULE. */
    MODULE_BEGIN,
    /** The first token of the left side of {@code ==}. */
    DEFINED_NAME, DEFINED_PREFIX,
    /** The name before {@code ::}. */
    LABEL,
    /** An operator's symbol that is used as a name. */
    SYMBOL,
    /** A number, {@code <<}, {@code >>}, {@code :} or {@code @} after {@code !}. */
    POSITION,
    /** The bracket before a field name. */
    RECORD_BEGIN,
    STEP_CASE, BOX_BEFORE_OTHER, LOCAL_BEFORE_INSTANCE, BULLET,

    /** Inserted around a bulleted list and around the steps of a proof. */
    LIST_BEGIN, LIST_END, PROOF_BEGIN, PROOF_END,
    /** Inserted between units, items and steps, and before a proof: where parsing goes on after an error. */
    BOUNDARY, BEFORE_PROOF,

    ACTION, ASSUME, ASSUMPTION, AXIOM, BY, CASE, CHOOSE, CONSTANT, DEF, DEFINE, ELSE, EXCEPT, EXTENDS, HAVE, HIDE, IF,
    IN, INSTANCE, LAMBDA, LET, LOCAL, MODULE, NEW, OBVIOUS, OMITTED, ONLY, OTHER, PICK, PROOF, PROVE, QED, RECURSIVE,
    STATE, SUFFICES, TAKE, TEMPORAL, THEN, THEOREM, USE, VARIABLE, WITH, WITNESS,

    WEAK_FAIRNESS("WF_"), STRONG_FAIRNESS("SF_"), BOX_ASSUME("[]ASSUME"), BOX_PROVE("[]PROVE"),
    OPEN_PARENTHESIS("("), CLOSE_PARENTHESIS(")"), OPEN_BRACKET("["), CLOSE_BRACKET("]"), BRACKET_SUBSCRIPT("]_"),
    OPEN_BRACE("{"), CLOSE_BRACE("}"), OPEN_ANGLE("<<"), CLOSE_ANGLE(">>"), ANGLE_SUBSCRIPT(">>_"),
    COMMA(","), COLON(":"), DOUBLE_COLON("::"), DOT("."), BANG("!"), AT("@"), UNDERSCORE("_"),
    DEFINED_AS("=="), ARROW("->"), LEFT_ARROW("<-"), MAPS_TO("|->"), BOX("[]"), EQUALS("="), ELEMENT_OF("\\in"),
    FOR_ALL("\\A"), EXISTS("\\E"), TEMPORAL_FOR_ALL("\\AA"), TEMPORAL_EXISTS("\\EE");

    private final String symbol;

    Terminal() {
        symbol = name();
    }

    Terminal(String symbol) {
        this.symbol = symbol;
    }

    /** How the grammar writes it. */
    public String symbol() {
        return symbol;
    }

    /** Whether an operator after it has a left operand. */
    public boolean endsOperand() {
        return switch (this) {
            case ID, NUMBER, STRING, AT, SYMBOL, POSITION, STEP_REFERENCE, POSTFIX, UNDERSCORE, DEFINED_NAME,
                    CLOSE_PARENTHESIS, CLOSE_BRACKET, CLOSE_BRACE, CLOSE_ANGLE -> true;
            default -> false;
        };
    }

    public boolean startsOperand() {
        return switch (this) {
            case ID, NUMBER, STRING, AT, SYMBOL, STEP_REFERENCE, PREFIX, LABEL, LIST_BEGIN, OPEN_PARENTHESIS,
                    OPEN_BRACKET, RECORD_BEGIN, OPEN_BRACE, OPEN_ANGLE, IF, CASE, LET, CHOOSE, LAMBDA, WEAK_FAIRNESS,
                    STRONG_FAIRNESS, FOR_ALL, EXISTS, TEMPORAL_FOR_ALL, TEMPORAL_EXISTS -> true;
            default -> false;
        };
    }

    /** Whether it starts a unit that may stand in a LET. */
    public boolean startsLocalUnit() {
        return this == DEFINED_NAME || this == DEFINED_PREFIX || this == LOCAL || this == RECURSIVE;
    }

    /** Whether it ends whatever unit comes before it, wherever it stands. */
    public boolean endsAnyUnit() {
        return switch (this) {
            case END, END_LINE, SEPARATOR, MODULE_BEGIN, THEOREM, AXIOM, ASSUMPTION, EXTENDS -> true;
            default -> false;
        };
    }

    public boolean mayFollowUnit() {
        return switch (this) {
            case VARIABLE, CONSTANT, ASSUME, USE, HIDE, INSTANCE, LOCAL_BEFORE_INSTANCE -> true;
            default -> startsLocalUnit() || endsAnyUnit();
        };
    }

    public boolean startsProof() {
        return this == PROOF || this == BY || this == OBVIOUS || this == OMITTED || this == PROOF_BEGIN;
    }
}
