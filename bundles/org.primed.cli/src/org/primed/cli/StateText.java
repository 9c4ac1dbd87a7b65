package org.primed.cli;

import java.util.ArrayList;
import java.util.List;
import org.primed.checker.State;
import org.primed.checker.Value;

/** Writes states and values as TLA+, with long values broken into aligned lines. */
public final class StateText {
    private static final int WIDTH = 80;
    /** Further right than this, breaking a value would only push it further right. */
    private static final int DEEPEST_COLUMN = 120;

    private final StringBuilder out = new StringBuilder();

    private StateText() {
    }

    /** A conjunction with a line for each variable. As in TLC's traces, a lone variable has no bullet. */
    public static String of(State state) {
        return of(state, state.names().size() > 1);
    }

    /** Only the variables whose values differ from those in an earlier state. */
    public static String changes(State earlier, State state) {
        var names = new ArrayList<String>();
        var values = new ArrayList<Value>();
        for (int i = 0; i < state.names().size(); i++) {
            int before = earlier.names().indexOf(state.names().get(i));
            if (before < 0 || !earlier.values().get(before).equals(state.values().get(i))) {
                names.add(state.names().get(i));
                values.add(state.values().get(i));
            }
        }
        return of(new State(names, values), state.names().size() > 1);
    }

    /** A value that starts after {@code column} characters of its line. */
    public static String of(Value value, int column) {
        var text = new StateText();
        text.write(value, column);
        return text.out.toString();
    }

    private static String of(State state, boolean bulleted) {
        var text = new StateText();
        for (int i = 0; i < state.names().size(); i++) {
            String start = (bulleted ? "/\\ " : "") + state.names().get(i) + " = ";
            text.out.append(i == 0 ? "" : "\n").append(start);
            text.write(state.values().get(i), start.length());
        }
        return text.out.toString();
    }

    private void write(Value value, int column) {
        String flat = value.toTla();
        if (column + flat.length() <= WIDTH || column > DEEPEST_COLUMN) {
            out.append(flat);
        } else if (value instanceof Value.FiniteSet(List<Value> elements) && !elements.isEmpty()) {
            list("{ ", elements, " }", column);
        } else if (value instanceof Value.Function function && !function.keys().isEmpty()) {
            if (function.isTuple()) {
                list("<< ", function.values(), " >>", column);
            } else {
                mapping(function, flat.startsWith("["), column);
            }
        } else {
            out.append(flat);
        }
    }

    /** Simple elements fill their lines; the others get a line each. */
    private void list(String open, List<Value> items, String close, int column) {
        int indent = column + open.length();
        int at = indent;
        out.append(open);
        for (int i = 0; i < items.size(); i++) {
            Value item = items.get(i);
            int width = item instanceof Value.FiniteSet || item instanceof Value.Function ? WIDTH
                    : item.toTla().length();
            if (i > 0 && at + ", ".length() + width < WIDTH) {
                out.append(", ");
                at += ", ".length();
            } else if (i > 0) {
                out.append(",\n").repeat(' ', indent);
                at = indent;
            }
            write(item, at);
            at += width;
        }
        out.append(close);
    }

    private void mapping(Value.Function function, boolean isRecord, int column) {
        out.append(isRecord ? "[ " : "( ");
        for (int i = 0; i < function.keys().size(); i++) {
            Value key = function.keys().get(i);
            String start = isRecord ? ((Value.Text) key).value() + " |-> " : key.toTla() + " :> ";
            if (i > 0) {
                out.append(isRecord ? ",\n" : " @@\n").repeat(' ', column + 2);
            }
            out.append(start);
            write(function.values().get(i), column + 2 + start.length());
        }
        out.append(isRecord ? " ]" : " )");
    }
}
