package org.primed.assist.internal.complete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.primed.assist.Proposal;
import org.primed.assist.internal.names.Descriptions;
import org.primed.assist.internal.text.Texts;
import org.primed.language.term.Symbol;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Operator;

/** Collects the proposals that fit what has been typed of a word. */
public final class Offers {
    private static final int LABEL_WIDTH = 48;

    private final Source source;
    private final int start;
    private final int caret;
    private final String typed;
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();

    public Offers(Source source, int caret) {
        this.source = source;
        this.caret = caret;
        start = wordStart(source.text(), caret);
        typed = source.text().substring(start, caret);
    }

    public int start() {
        return start;
    }

    public String typed() {
        return typed;
    }

    public void word(String word, Proposal.Kind kind) {
        add(word, word, kind, word, "");
    }

    /** Offers a symbol under its name less an instance's prefix, with a blank for each argument. */
    public void symbol(Symbol symbol, String name, boolean withArguments) {
        boolean isWord = Texts.isNamePart(name.charAt(0)) || name.charAt(0) == '<' && name.indexOf('>') > 1;
        if (!fits(name) || !isWord || Operator.spelled(name) != null) {
            return;
        }
        List<String> parameters = Descriptions.parameters(symbol);
        if (symbol instanceof Symbol.Definition imported && symbol.name().contains("!")
                && imported.original() instanceof Symbol.Definition original) {
            parameters = Descriptions.parameters(original);
        }
        boolean takesArguments = withArguments && !source.text().startsWith("(", caret);
        List<String> blanks = takesArguments ? parameters.stream().map(each -> "«" + each + "»").toList() : List.of();
        add(name, Descriptions.signature(name, parameters), kindOf(symbol), Descriptions.signature(name, blanks),
                (Descriptions.summary(symbol) + "\n\n" + symbol.comment()).strip());
    }

    public void template(Vocabulary.Template template) {
        String plain = template.text().replaceAll("[«»]", "");
        add(template.trigger(), Texts.brief(Texts.all(new Source("", null, plain)), LABEL_WIDTH),
                Proposal.Kind.TEMPLATE, template.text(), plain);
    }

    /** The operators that are spelled with a backslash, once one is typed. */
    public void backslashWords() {
        for (Operator operator : typed.startsWith("\\") ? Operator.values() : new Operator[0]) {
            String glyph = operator.unicode() == null ? "" : "  " + operator.unicode();
            operator.spellings().stream().filter(spelling -> spelling.matches("\\\\\\w+"))
                    .forEach(spelling -> add(spelling, spelling + glyph, Proposal.Kind.SYMBOL, spelling, ""));
        }
    }

    /** Those that match in case too come first. */
    public List<Proposal> list() {
        return proposals.values().stream()
                .sorted(Comparator.comparing(proposal -> !proposal.trigger().startsWith(typed))).toList();
    }

    private boolean fits(String word) {
        return word.regionMatches(true, 0, typed, 0, typed.length());
    }

    private void add(String trigger, String label, Proposal.Kind kind, String template, String documentation) {
        if (!fits(trigger)) {
            return;
        }
        var text = new StringBuilder();
        var blanks = new ArrayList<Proposal.Blank>();
        int blankStart = 0;
        for (char c : template.toCharArray()) {
            switch (c) {
                case '«' -> blankStart = text.length();
                case '»' -> blanks.add(new Proposal.Blank(blankStart, text.length()));
                case '\n' -> text.append(Texts.lineEnd(source)).repeat(' ', Texts.column(source, start));
                default -> text.append(c);
            }
        }
        proposals.putIfAbsent(label,
                new Proposal(trigger, label, kind, start, text.toString(), List.copyOf(blanks), documentation));
    }

    private static Proposal.Kind kindOf(Symbol symbol) {
        return switch (symbol) {
            case Symbol.Variable _ -> Proposal.Kind.VARIABLE;
            case Symbol.Constant _ -> Proposal.Kind.CONSTANT;
            case Symbol.Parameter _, Symbol.Bound _ -> Proposal.Kind.BOUND;
            case Symbol.Definition _ -> Proposal.Kind.DEFINITION;
            case Symbol.Other other ->
                    other.kind() == Symbol.Other.Kind.STEP ? Proposal.Kind.STEP : Proposal.Kind.MODULE;
        };
    }

    private static int wordStart(String text, int caret) {
        int start = caret;
        while (start > 0 && Texts.isNamePart(text.charAt(start - 1))) {
            start--;
        }
        if (start < caret && text.charAt(start) == '_' && (text.startsWith("]", start - 1)
                || text.startsWith(">>", start - 2))) {
            return start + 1;
        }
        if (caret - start >= "WF_".length() && (text.startsWith("WF_", start) || text.startsWith("SF_", start))) {
            return start + "WF_".length();
        }
        if (text.startsWith("\\", start - 1) && !text.startsWith("/", start - 2)) {
            return start - 1;
        }
        int level = start - 1;
        while (level > 0 && Character.isDigit(text.charAt(level - 1))) {
            level--;
        }
        boolean isStep = text.startsWith(">", start - 1) && level < start - 1 && text.startsWith("<", level - 1);
        return isStep ? level - 1 : start;
    }
}
