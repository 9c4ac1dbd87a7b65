package org.primed.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.primed.checker.CheckOptions;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.model.ResolvedModel;
import org.primed.model.config.Config;
import org.primed.model.config.ConfigResolution;
import org.primed.proof.internal.text.Sheet;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;

/** Does to a module what a case's commands say, and describes the result. */
final class Script {
    static final String CARET = "‸";

    private final String before;
    private final String after;
    private final String text;
    private final int caret;
    private final Specification specification;
    private Options options = Options.DEFAULT;
    private Decomposition state;

    Script(String shared, String input, String otherModules) {
        before = "---- MODULE M ----\n" + shared;
        after = "====\n" + otherModules;
        text = before + input.replace(CARET, "") + after;
        caret = before.length() + input.indexOf(CARET);
        specification = load(text);
    }

    static Specification load(String text) {
        return new Loader(List.of()).load(new Source("M.tla", null, text));
    }

    static ResolvedModel model(String constants, Specification specification) {
        ConfigResolution resolution = ConfigResolution.of(
                Config.parse(new Source("M.cfg", null, constants + " INIT Unused NEXT Unused")),
                specification.extend(List.of(), List.of(new Source("MC", null, "Unused == FALSE"))));
        assertNotNull(resolution.model(), resolution.diagnostics()::toString);
        return resolution.model();
    }

    /** Commands are separated by semicolons. The last gives the result. */
    String run(String commands) {
        try {
            String result = "";
            for (String command : commands.split("; ")) {
                String[] words = command.split(" ", 2);
                result = run(words[0], words.length == 2 ? words[1] : "");
            }
            return result.stripTrailing();
        } catch (NotApplicableException refusal) {
            return "refused: " + refusal.getMessage();
        }
    }

    private String run(String command, String argument) throws NotApplicableException {
        switch (command) {
            case "without" -> options = new Options(options.showsContext() && !argument.equals("context"),
                    options.usesSuffices() && !argument.equals("SUFFICES"),
                    options.usesCase() && !argument.equals("CASE"));
            case "back" -> state = state().previous();
            case "write" -> {
                assertTrue(state().endings().contains(Ending.valueOf(argument)), this::describeState);
                return edited(List.of(state().edit(Ending.valueOf(argument), options)));
            }
            case "show" -> {
                state();
                return describeState();
            }
            case "renumber" -> {
                return edited(Renumbering.valueOf(argument).edits(specification, caret));
            }
            case "actions" -> {
                List<ProofAction> actions = ProofAction.at(specification, caret);
                actions.forEach(action -> edited(action.edits()));
                return actions.stream().map(ProofAction::title).collect(Collectors.joining("\n"));
            }
            case "obligation" -> {
                return Obligation.at(specification, caret).description();
            }
            case "test" -> {
                Verdict verdict = new StepTest(Obligation.at(specification, caret), model(argument, specification),
                        new CheckOptions()).run();
                // The checker's own words are in comments after the assumption that it failed on.
                return verdict.summary() + "\n" + verdict.details().replaceAll("(?<=\\S)  \\\\\\* .*", "");
            }
            default -> click(command, argument);
        }
        return "";
    }

    /** The button with a symbol, on the first row that holds a text. */
    private void click(String symbol, String part) throws NotApplicableException {
        state = state().apply(state().rows(options).stream()
                .filter(row -> row.rule() != null && row.rule().symbol().equals(symbol) && row.text().contains(part))
                .findFirst().orElseThrow(() -> new AssertionError("No " + symbol + " in\n" + describeState())));
    }

    private Decomposition state() throws NotApplicableException {
        if (state == null) {
            state = Decomposition.of(Obligation.at(specification, caret));
        }
        return state;
    }

    private String edited(List<TextEdit> edits) {
        String result = TextEdit.apply(text, edits);
        assertEquals(List.of(), load(result).diagnostics().stream().filter(Diagnostic::isError).toList(), result);
        return result.substring(before.length(), result.length() - after.length());
    }

    private String describeState() {
        Sheet sheet = new Sheet();
        for (Row row : state.rows(options)) {
            sheet.add("%-8s%-3s%-6s".formatted(row.kind(), row.rule() == null ? "" : row.rule().symbol(), row.step()))
                    .add(row.text()).newLine(0);
        }
        return sheet.add("can write " + state.endings()).toString();
    }
}
