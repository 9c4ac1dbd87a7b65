package org.primed.syntax.internal.parser;

import java.util.List;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.RecognizerSharedState;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Parser;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.lexer.Terminal;

/** What the generated parser's actions call. It leaves matching and recovery to the {@link TokenSource}. */
abstract class ParserBase extends org.antlr.runtime.Parser {
    private static final int[] TYPES = new int[Terminal.values().length];
    private static final Terminal[] TERMINALS = new Terminal[Token.MIN_TOKEN_TYPE + TYPES.length];

    static {
        for (Terminal terminal : Terminal.values()) {
            TYPES[terminal.ordinal()] = TokenTypes.of(terminal.symbol());
            TERMINALS[TYPES[terminal.ordinal()]] = terminal;
        }
    }

    private final TokenSource tokens;
    private final int stackDepth;
    private int depth;

    ParserBase(TokenStream input, RecognizerSharedState state) {
        super(input, state);
        tokens = ((Input) input).tokens;
        stackDepth = ((Input) input).stackDepth;
    }

    @Override
    public @Nullable Object match(IntStream input, int type, BitSet follow) throws RecognitionException {
        tokens.expect(TERMINALS[type]);
        return null;
    }

    final @Nullable Lexeme matched() {
        return tokens.matched();
    }

    final void noAlternative(String rule) {
        tokens.noAlternative(rule);
    }

    final <T extends RawNode> T open(T node) {
        node.start = tokens.next().start;
        node.errorsBefore = tokens.errorCount();
        if (nests(node)) {
            depth++;
            if (depth > stackDepth) {
                throw new Nesting.NeedsDeepStack();
            }
            if (depth > Parser.MAX_NESTING) {
                tokens.tooDeep(node instanceof Raw.Units);
            }
        }
        return node;
    }

    final void close(RawNode node) {
        node.end = tokens.consumedEnd();
        node.start = Math.min(node.start, node.end);
        node.isBroken = tokens.isRecovering() || tokens.errorCount() > node.errorsBefore;
        if (nests(node)) {
            depth--;
        }
    }

    static <T> void add(List<T> list, @Nullable T element) {
        if (element != null) {
            list.add(element);
        }
    }

    /** Every cycle in the grammar passes through one of these. */
    private static boolean nests(RawNode node) {
        return node instanceof Raw.Primary || node instanceof Raw.Suffix || node instanceof Raw.Sequent
                || node instanceof Raw.Steps || node instanceof Raw.Units;
    }

    /** The part of ANTLR's token stream that an LL(1) parser uses. */
    static final class Input extends CommonTokenStream {
        private final TokenSource tokens;
        private final int stackDepth;

        Input(TokenSource tokens, int stackDepth) {
            this.tokens = tokens;
            this.stackDepth = stackDepth;
        }

        @Override
        public int LA(int distance) {
            return TYPES[tokens.offered().ordinal()];
        }

        @Override
        public Token LT(int distance) {
            return new CommonToken(LA(distance));
        }

        @Override
        public void consume() {
            tokens.consume();
        }
    }
}
