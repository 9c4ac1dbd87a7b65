package org.primed.checker;

import java.util.List;

/** Writes values as TLA+. */
final class ValueText {
    private final StringBuilder out = new StringBuilder();

    private ValueText() {
    }

    static String of(Value value) {
        var text = new ValueText();
        text.write(value);
        return text.out.toString();
    }

    private void write(Value value) {
        switch (value) {
            case Value.Int number -> out.append(number.value());
            case Value.Bool truth -> out.append(truth.value() ? "TRUE" : "FALSE");
            case Value.Text text -> quote(text.value());
            case Value.ModelValue model -> out.append(model.name());
            case Value.Symbolic symbolic -> out.append(symbolic.text());
            case Value.FiniteSet set -> list("{", set.elements(), "}");
            case Value.Function tuple when tuple.isTuple() -> list("<<", tuple.values(), ">>");
            case Value.Function function -> mapping(function);
        }
    }

    private void list(String open, List<Value> items, String close) {
        out.append(open);
        for (int i = 0; i < items.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            write(items.get(i));
        }
        out.append(close);
    }

    private void mapping(Value.Function function) {
        boolean record = function.keys().stream().allMatch(ValueText::isFieldName);
        out.append(record ? '[' : '(');
        for (int i = 0; i < function.keys().size(); i++) {
            out.append(i == 0 ? "" : record ? ", " : " @@ ");
            if (record) {
                out.append(((Value.Text) function.keys().get(i)).value()).append(" |-> ");
            } else {
                write(function.keys().get(i));
                out.append(" :> ");
            }
            write(function.values().get(i));
        }
        out.append(record ? ']' : ')');
    }

    private static boolean isFieldName(Value key) {
        return key instanceof Value.Text(String name)
                && name.chars().allMatch(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_'))
                && name.chars().anyMatch(Character::isLetter);
    }

    private void quote(String text) {
        out.append('"');
        for (char c : text.toCharArray()) {
            int escape = "\"\\\n\t\r\f".indexOf(c);
            if (escape < 0) {
                out.append(c);
            } else {
                out.append('\\').append("\"\\ntrf".charAt(escape));
            }
        }
        out.append('"');
    }
}
