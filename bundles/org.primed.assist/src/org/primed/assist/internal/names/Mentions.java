package org.primed.assist.internal.names;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.language.Module;
import org.primed.language.Occurrence;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.model.config.Config;
import org.primed.pluscal.PlusCal;
import org.primed.syntax.Parser;
import org.primed.syntax.Range;
import org.primed.syntax.Token;

/** Finds the names that the resolver does not see: those in an algorithm and in a {@code .cfg}. */
public final class Mentions {
    private Mentions() {
    }

    /** In the order of the text. */
    public static List<Occurrence> inModule(Specification specification, List<Token> tokens,
            @Nullable Range algorithm) {
        Module root = specification.root();
        var found = new ArrayList<>(specification.occurrences(root.source()));
        if (algorithm != null) {
            int scopeEnd = PlusCal.translationRange(root.source()).orElse(algorithm).end();
            List<Token> code = tokens.stream()
                    .filter(token -> Tokens.isCode(token) && Texts.touches(algorithm, token.range().start())).toList();
            inCode(code, root).stream().filter(use -> use.symbol().range().start() < scopeEnd
                    || !Texts.isSameFile(use.symbol().range().source(), root.source())).forEach(found::add);
            found.sort(Comparator.comparingInt(occurrence -> occurrence.range().start()));
        }
        return List.copyOf(found);
    }

    /** The names of a module among some tokens. TLA+ lets no name hide another, so the spelling decides. */
    public static List<Occurrence> inCode(List<Token> code, Module scope) {
        var found = new ArrayList<Occurrence>();
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i).kind() == Token.Kind.IDENTIFIER && !Tokens.isField(code, i)
                    && scope.lookup(Tokens.qualifiedName(code, i)) instanceof Symbol symbol) {
                found.add(new Occurrence(code.get(i).range(), symbol, Occurrence.Role.USE));
            }
        }
        return found;
    }

    public static List<Occurrence> inConfig(Config config, Specification specification) {
        var found = new ArrayList<Occurrence>();
        Module root = specification.root();
        for (Config.Statement statement : config.statements()) {
            statement.names().forEach(name -> found.addAll(inName(name, root)));
            for (Config.Binding binding : statement.bindings()) {
                Config.Name module = binding.module();
                if ((module == null ? root : specification.module(module.text())) instanceof Module scope) {
                    found.addAll(inName(binding.target(), scope));
                }
                if (binding instanceof Config.Binding.Replacement replacement) {
                    found.addAll(inName(replacement.replacement(), root));
                }
            }
        }
        return List.copyOf(found);
    }

    private static List<Occurrence> inName(Config.Name name, Module scope) {
        return inCode(Tokens.code(Parser.tokens(name.range())), scope);
    }
}
