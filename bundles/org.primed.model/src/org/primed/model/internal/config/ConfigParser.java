package org.primed.model.internal.config;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.primed.model.ResolvedModel.Literal;
import org.primed.model.config.Config;
import org.primed.model.config.Config.Binding;
import org.primed.model.config.Config.Name;
import org.primed.model.config.Config.Statement;
import org.primed.model.config.ConfigToken;
import org.primed.model.config.ConfigToken.Kind;
import org.primed.model.config.Keyword;
import org.primed.model.internal.Hints;
import org.primed.model.internal.config.TokenStream.Mistake;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Range;

/** Reads a {@code .cfg}. After a mistake it goes on at the next binding or statement. */
public final class ConfigParser {
    static final String SYNTAX = "config-syntax";

    private final TokenStream tokens;
    private final LiteralParser literals;
    private final List<Diagnostic> diagnostics;
    private final Map<Keyword, Range> firstUse = new EnumMap<>(Keyword.class);

    private ConfigParser(List<ConfigToken> all, List<Diagnostic> diagnostics) {
        this.tokens = new TokenStream(all);
        this.literals = new LiteralParser(tokens);
        this.diagnostics = diagnostics;
    }

    public static Config parse(Range range) {
        var diagnostics = new ArrayList<Diagnostic>();
        List<ConfigToken> all = ConfigLexer.tokens(range, diagnostics);
        List<Statement> statements = new ConfigParser(all, diagnostics).statements();
        return new Config(range, all, statements, List.copyOf(diagnostics));
    }

    private List<Statement> statements() {
        var statements = new ArrayList<Statement>();
        while (!tokens.atEnd()) {
            if (tokens.at(Kind.KEYWORD)) {
                statements.add(statement(tokens.take()));
            } else {
                report(new Mistake(tokens.peek().range(), "Expected a keyword such as SPECIFICATION or INVARIANT, but "
                        + "found `" + tokens.peek().text() + "`." + Hints.keyword(tokens.peek().text())));
                skipStatement();
            }
        }
        return List.copyOf(statements);
    }

    private Statement statement(ConfigToken opener) {
        Keyword keyword = Objects.requireNonNull(Keyword.spelled(opener.text()));
        Range earlier = firstUse.putIfAbsent(keyword, opener.range());
        if (earlier != null && keyword.isSingle()) {
            report(new Mistake(opener.range(),
                    keyword + " may be given only once, and line " + earlier.line() + " has it already."));
        }
        if (keyword == Keyword.CONSTANT) {
            return new Statement(keyword, opener.range(), List.of(), bindings());
        }
        var names = new ArrayList<Name>();
        try {
            operands(keyword, names);
        } catch (Mistake mistake) {
            report(mistake);
            skipStatement();
        }
        return new Statement(keyword, opener.range(), List.copyOf(names), List.of());
    }

    private void operands(Keyword keyword, List<Name> names) throws Mistake {
        if (keyword == Keyword.CHECK_DEADLOCK) {
            if (!tokens.at(Kind.BOOLEAN)) {
                throw tokens.expected("TRUE or FALSE");
            }
            names.add(new Name(tokens.peek().text(), tokens.take().range()));
        } else if (keyword.isSingle()) {
            names.add(name("the name of a definition"));
        } else {
            while (!tokens.atStatementEnd()) {
                if (tokens.atBinding() || !names.isEmpty() && !isWord(tokens.peek())) {
                    throw new Mistake(tokens.peek().range(), keyword + " takes names of definitions. Define an "
                            + "expression in the module, and name it here; give constants values after CONSTANT.");
                }
                names.add(name("the name of a definition"));
                tokens.accept(",");
            }
        }
    }

    private List<Binding> bindings() {
        var bindings = new ArrayList<Binding>();
        while (!tokens.atStatementEnd()) {
            ConfigToken first = tokens.peek();
            try {
                bindings.add(binding());
                tokens.accept(",");
            } catch (Mistake mistake) {
                report(mistake);
                while (!tokens.atStatementEnd() && (tokens.peek() == first || !tokens.atBinding())) {
                    tokens.take();
                }
            }
        }
        return List.copyOf(bindings);
    }

    private Binding binding() throws Mistake {
        Name target = name("the name of a constant or definition");
        List<Literal> arguments = tokens.accept("(") ? literals.valuesUpTo(")") : List.of();
        if (arguments.isEmpty() && (tokens.accept("<-") || tokens.accept("←"))) {
            Name module = module();
            Name replacement = name("the name of a definition (a value is given with `=`)");
            return new Binding.Replacement(tokens.since(target.range()), target, module, replacement);
        }
        if (!tokens.accept("=")) {
            boolean isOperator = !Character.isLetterOrDigit(target.text().charAt(0));
            throw new Mistake(target.range(), isOperator ? LiteralParser.NO_EXPRESSIONS : "Expected `=` and a value, "
                    + "or `<-` and a definition, after `" + target.text() + "`." + Hints.keyword(target.text()));
        }
        Name module = module();
        Literal value = literals.value();
        return new Binding.Value(tokens.since(target.range()), target, module, arguments, value);
    }

    private @Nullable Name module() throws Mistake {
        if (!tokens.accept("[")) {
            return null;
        }
        Range bracket = tokens.previous().range();
        Name module = name("the name of a module");
        if (!tokens.accept("]")) {
            throw new Mistake(bracket, "Expected `[Module]`. " + LiteralParser.NO_EXPRESSIONS);
        }
        return module;
    }

    private Name name(String wanted) throws Mistake {
        var text = new StringBuilder();
        Range first = null;
        do {
            if (!tokens.at(Kind.NAME) && !tokens.at(Kind.BOOLEAN)) {
                throw tokens.expected(wanted);
            }
            text.append(first == null ? "" : "!").append(tokens.peek().text());
            first = first == null ? tokens.peek().range() : first;
            tokens.take();
        } while (tokens.accept("!"));
        return new Name(text.toString(), tokens.since(first));
    }

    private static boolean isWord(ConfigToken token) {
        char initial = token.text().charAt(0);
        return token.kind() != Kind.NUMBER && (initial == '_' || Character.isLetterOrDigit(initial));
    }

    private void skipStatement() {
        while (!tokens.atStatementEnd()) {
            tokens.take();
        }
    }

    /** The lexer has already said what is wrong with an invalid token. */
    private void report(Mistake mistake) {
        if (!tokens.at(Kind.INVALID) || tokens.peek().range() != mistake.diagnostic().range()) {
            diagnostics.add(mistake.diagnostic());
        }
    }
}
