package org.primed.cli.internal.dump;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.primed.checker.Action;
import org.primed.checker.CheckEvent;
import org.primed.checker.Trace;
import org.primed.cli.StateText;

/** A state graph for Graphviz, with the lines in the shapes that TLC's users' scripts read. */
final class DotGraph implements Layout {
    private static final int COLOURS = 12;

    private final Set<String> choices;
    private final Map<String, Integer> colours = new LinkedHashMap<>();

    DotGraph(Set<String> choices) {
        this.choices = choices;
    }

    String ofTrace(Trace trace) {
        var text = new StringBuilder(opening());
        int last = trace.steps().size();
        for (int number = 1; number <= last; number++) {
            Trace.Step step = trace.steps().get(number - 1);
            text.append(text(new CheckEvent.StateFound(number, step.shown(), number == 1)));
            text.append(step.action() instanceof Action action ? edge(number - 1, number, action.label()) : "");
        }
        return text + switch (trace.ending()) {
            case Trace.Ending.Open() -> "";
            case Trace.Ending.Stuttering() -> edge(last, last, "Stuttering");
            case Trace.Ending.Loop loop -> edge(last, loop.index() + 1, loop.action().label());
        } + closing();
    }

    /** Graphviz merges the edges between two states of a strict graph, so that is only on request. */
    @Override
    public String opening() {
        return (choices.contains("strict") ? "strict " : "") + "digraph DiskGraph {\n"
                + "node [shape=box,style=rounded];\nedge [colorscheme=\"paired12\"];\n";
    }

    @Override
    public String text(CheckEvent event) {
        return switch (event) {
            case CheckEvent.StateFound found -> found.id() + " [label=" + quoted(StateText.of(found.state()))
                    + (found.initial() ? ",style = filled]\n" : "];\n");
            case CheckEvent.TransitionFound found -> edge(found.from(), found.to(), found.action());
            default -> "";
        };
    }

    @Override
    public String closing() {
        var legend = new StringBuilder();
        colours.forEach((action, colour) ->
                legend.append(quoted("action " + action)).append(" [label=").append(quoted(action))
                        .append(",fillcolor=").append(colour).append("];\n"));
        return (legend.isEmpty() ? "" : "subgraph cluster_legend {\nlabel=\"Actions\";\n"
                + "node [colorscheme=\"paired12\",style=filled];\n" + legend + "}\n") + "}\n";
    }

    private String edge(long from, long to, String action) {
        String attributes = "label=" + quoted(choices.contains("actionlabels") ? action : "");
        if (choices.contains("colorize")) {
            String name = action.contains("(") ? action.substring(0, action.indexOf('(')) : action;
            int colour = colours.computeIfAbsent(name, _ -> (colours.size() + 1) % COLOURS + 1);
            attributes += ",color=\"" + colour + "\",fontcolor=\"" + colour + "\"";
        }
        return from + " -> " + to + " [" + attributes + "];\n";
    }

    /** Graphviz gives a meaning to backslashes, and to entities such as {@code &lt;}, inside a label. */
    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;").replace("\n", "\\n") + '"';
    }
}
