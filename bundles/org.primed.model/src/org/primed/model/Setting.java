package org.primed.model;

import java.util.List;

/**
 * What a model puts in place of a constant or a definition. {@code name} may be {@code I!Op}, which stands for the
 * definition in the instantiated module. {@code module} is empty, or the module in which to look the name up.
 */
public record Setting(String name, String module, List<String> parameters, Kind kind, String value) {
    public enum Kind {
        /** The value is an expression, which may use the parameters. */
        EXPRESSION,
        /** A model value of the setting's own name. The value is not used. */
        MODEL_VALUE,
        /** The value is such as <code>{a, b}</code>. Names such as {@code p_a} are typed by their first letter. */
        MODEL_VALUES,
        SYMMETRIC_MODEL_VALUES;

        public boolean isSet() {
            return this == MODEL_VALUES || this == SYMMETRIC_MODEL_VALUES;
        }
    }

    public Setting {
        parameters = List.copyOf(parameters);
    }

    public static Setting of(String name, Kind kind, String value) {
        return new Setting(name, "", List.of(), kind, value);
    }

    public Setting with(Kind newKind, String newValue) {
        return new Setting(name, module, parameters, newKind, newValue);
    }

    /** Such as {@code N} or {@code Send(p, m)}. */
    public String signature() {
        return parameters.isEmpty() ? name : name + "(" + String.join(", ", parameters) + ")";
    }
}
