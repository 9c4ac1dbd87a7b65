package org.primed.grammar;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.xtext.RuleNames;
import org.eclipse.xtext.xtext.generator.parser.antlr.AbstractAntlrGrammarGenerator;
import org.eclipse.xtext.xtext.generator.parser.antlr.AntlrOptions;
import org.eclipse.xtext.xtext.generator.parser.antlr.GrammarNaming;
import org.eclipse.xtext.xtext.generator.parser.antlr.KeywordHelper;

/**
 * Xtext's translation of a grammar to ANTLR, with actions that fill {@link NodeClasses}. The stock actions need an
 * injector, the loaded grammar and a node model, and setting those up takes longer than checking a small model.
 */
final class PlainParserGenerator extends AbstractAntlrGrammarGenerator {
    private final Grammar grammar;
    private final NodeClasses nodes;

    PlainParserGenerator(Grammar grammar, NodeClasses nodes) {
        this.grammar = grammar;
        this.nodes = nodes;
    }

    String antlrGrammar() {
        RuleNames.ensureAdapterInstalled(grammar);
        keywordHelper = new KeywordHelper(grammar, false, _grammarAccessExtensions);
        return """
                parser grammar TlaParser;
                options { superClass = ParserBase; k = 1; }
                tokens { %s; }
                @header { package %s; }
                %s""".formatted(String.join("; ", tokenNames().values()), GrammarUtil.getNamespace(grammar),
                GrammarUtil.allParserRules(grammar).stream().map(this::rule).collect(joining()));
    }

    String tokenTypes() {
        String cases = tokenNames().entrySet().stream().map(token -> "case \"" + token.getKey().replace("\\", "\\\\")
                + "\" -> TlaParser." + token.getValue() + ";\n").collect(joining());
        return """
                package %s;

                /** The parser's number for each keyword and terminal. Generated from Tla.xtext. */
                final class TokenTypes {
                    static int of(String symbol) {
                        return switch (symbol) {
                %s            default -> 0;
                        };
                    }
                }
                """.formatted(GrammarUtil.getNamespace(grammar), cases.indent(12));
    }

    private Map<String, String> tokenNames() {
        Map<String, String> names = new LinkedHashMap<>();
        keywordHelper.getAllKeywords().forEach(keyword -> names.put(keyword, keywordHelper.getRuleName(keyword)));
        GrammarUtil.allTerminalRules(grammar).forEach(rule -> names.put(rule.getName(), nameOf(rule)));
        return names;
    }

    private String rule(ParserRule rule) {
        EClassifier type = rule.getType().getClassifier();
        boolean isChoice = nodes.isChoice(type);
        return """
                %s returns [Raw.%s current] %s:
                %s;
                catch [RecognitionException e] { noAlternative("%s"); }
                %s
                """.formatted(nameOf(rule), type.getName(),
                isChoice ? "" : "@init { current = open(new Raw." + type.getName() + "()); }",
                ebnf(rule.getAlternatives(), new AntlrOptions(), true), rule.getName(),
                isChoice ? "" : "finally { close(current); }");
    }

    /** With one token of lookahead, a first-set predicate on a loop or an option only says that it is greedy. */
    @Override
    protected String ebnf(AbstractElement element, AntlrOptions options, boolean supportActions) {
        String body = ebnf2(element, options, supportActions);
        if (body.isBlank()) {
            return "";
        }
        return "(" + (element.isFirstSetPredicated() ? "options { greedy = true; } : " : "") + body + ")"
                + (element.getCardinality() == null ? "" : element.getCardinality());
    }

    @Override
    protected String ebnf2(AbstractElement element, AntlrOptions options, boolean supportActions) {
        if (element instanceof Assignment assignment) {
            return assignment(assignment, options);
        }
        if (element instanceof RuleCall call && call.getRule() instanceof ParserRule rule) {
            return call(rule) + " { current = " + valueOf(rule) + "; }";
        }
        return super.ebnf2(element, options, supportActions);
    }

    private String assignment(Assignment assignment, AntlrOptions options) {
        String match = ebnf(assignment.getTerminal(), options, true);
        String value = "matched()";
        if (assignment.getTerminal() instanceof RuleCall call && call.getRule() instanceof ParserRule rule) {
            match = call(rule);
            value = valueOf(rule);
        }
        String field = "current." + assignment.getFeature();
        return match + " { " + switch (assignment.getOperator()) {
            case "+=" -> "add(" + field + ", " + value + ")";
            case "?=" -> field + " = true";
            default -> field + " = " + value;
        } + "; }";
    }

    private String call(ParserRule rule) {
        return "last" + rule.getName() + "=" + nameOf(rule);
    }

    private static String valueOf(ParserRule rule) {
        return "$last" + rule.getName() + ".current";
    }

    private String nameOf(AbstractRule rule) {
        return _grammarAccessExtensions.ruleName(rule);
    }

    @Override
    protected boolean isCombinedGrammar() {
        return false;
    }

    @Override
    protected GrammarNaming getGrammarNaming() {
        return new GrammarNaming();
    }
}
