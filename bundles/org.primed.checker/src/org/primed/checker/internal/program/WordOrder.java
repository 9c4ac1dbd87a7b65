package org.primed.checker.internal.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primed.language.Module;
import org.primed.model.ResolvedModel;
import org.primed.syntax.Parser;
import org.primed.syntax.Token;

/**
 * The order of strings and model values. TLC orders them by when it first meets their text: in the configuration, then
 * as a name in any module, then as a string, used modules first. CHOOSE follows that order.
 */
final class WordOrder {
    private final List<String> words = new ArrayList<>();
    private final Map<String, List<Token>> unvisited = new LinkedHashMap<>();

    private WordOrder() {
    }

    static List<String> of(ResolvedModel model) {
        var order = new WordOrder();
        for (ResolvedModel.Assignment assignment : model.assignments()) {
            if (assignment instanceof ResolvedModel.Assignment.ToValue given) {
                given.arguments().forEach(order::addLiteral);
                order.addLiteral(given.value());
            }
        }
        for (Module module : model.specification().modules()) {
            if (module.source().path() != null || module.name().equals(model.specification().root().name())) {
                order.unvisited.putIfAbsent(module.source().moduleName(), Parser.moduleTokens(module.source()));
            }
        }
        order.unvisited.values().forEach(order::addNames);
        List.copyOf(order.unvisited.keySet()).forEach(order::addStrings);
        return order.words;
    }

    private void addLiteral(ResolvedModel.Literal literal) {
        if (literal instanceof ResolvedModel.Literal.SetOf set) {
            set.elements().forEach(this::addLiteral);
        } else if (literal instanceof ResolvedModel.Literal.ModelValue value) {
            words.add(value.name());
        } else if (literal instanceof ResolvedModel.Literal.Text text) {
            words.add(text.value());
        }
    }

    private void addNames(List<Token> tokens) {
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.IDENTIFIER) {
                words.add(token.range().text());
            }
        }
    }

    private void addStrings(String module) {
        List<Token> tokens = unvisited.remove(module);
        if (tokens == null) {
            return;
        }
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.IDENTIFIER) {
                addStrings(token.range().text());
            }
        }
        for (Token token : tokens) {
            String text = token.range().text();
            if (token.kind() == Token.Kind.STRING && text.length() >= 2) {
                words.add(text.substring(1, text.length() - 1));
            }
        }
    }
}
