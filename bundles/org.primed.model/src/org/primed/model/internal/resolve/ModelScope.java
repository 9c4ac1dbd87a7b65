package org.primed.model.internal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.primed.language.Specification;
import org.primed.language.term.Symbol;
import org.primed.model.Field;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.Setting;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** What a model's expressions can name: the spec, extra modules, model values and additional definitions. */
final class ModelScope {
    private static final String TLC = "TLC";

    private final Fields fields;
    private final List<String> modules = new ArrayList<>();
    private final Set<String> modelValues = new LinkedHashSet<>();
    private final Map<Field, List<String>> members = new HashMap<>();
    private Specification specification;

    ModelScope(Model model, Specification spec, Fields fields) {
        this.fields = fields;
        this.specification = spec;
        addModules();
        for (Token name : fields.names(Field.of(Part.MODEL_VALUES))) {
            declare(name, model);
        }
        for (Part part : List.of(Part.CONSTANTS, Part.OVERRIDES)) {
            List<Setting> settings = model.settings(part);
            for (int i = 0; i < settings.size(); i++) {
                if (settings.get(i).kind().isSet()) {
                    List<Token> names = fields.names(new Field(part, i));
                    names.forEach(name -> declare(name, model));
                    members.put(new Field(part, i), names.stream().map(Token::text).toList());
                }
            }
        }
        if (!modelValues.isEmpty()) {
            var declaration = new Source("model values", null, "CONSTANTS " + String.join(", ", modelValues));
            extend(List.of(), List.of(declaration), Field.of(Part.MODEL_VALUES));
        }
        Field definitions = Field.of(Part.DEFINITIONS);
        if (!fields.isBlank(definitions)) {
            extend(List.of(), List.of(fields.source(definitions)), definitions);
        }
    }

    Specification specification() {
        return specification;
    }

    /** Those extended beside the spec. */
    List<String> modules() {
        return modules;
    }

    /** Those that the model declares as constants. */
    Set<String> modelValues() {
        return modelValues;
    }

    /** The names in a set of model values. */
    List<String> members(Field field) {
        return members.getOrDefault(field, List.of());
    }

    private void addModules() {
        Field field = Field.of(Part.EXTRA_MODULES);
        fields.names(field).forEach(name -> modules.add(name.text()));
        if (!modules.isEmpty()) {
            extend(List.copyOf(modules), List.of(), field);
        }
        // Every model may use module TLC, as in the Toolbox, unless the spec has other uses for its names.
        Specification withTlc = specification.extend(List.of(TLC), List.of());
        if (!modules.contains(TLC) && added(specification, withTlc).isEmpty()) {
            modules.add(TLC);
            specification = withTlc;
        }
    }

    private void declare(Token name, Model model) {
        Symbol existing = specification.root().lookup(name.text());
        if (existing == null) {
            modelValues.add(name.text());
        } else if (!isModelValue(name.text(), model)) {
            fields.report(Diagnostic.warning("name-in-use", name.range(), "The spec has a `" + name.text()
                    + "` of its own, so in the model's expressions the name does not stand for this model value."));
        }
    }

    private static boolean isModelValue(String name, Model model) {
        return List.of(Part.CONSTANTS, Part.OVERRIDES).stream().flatMap(part -> model.settings(part).stream())
                .anyMatch(setting -> setting.name().equals(name) && setting.kind() == Setting.Kind.MODEL_VALUE);
    }

    private void extend(List<String> extraModules, List<Source> units, Field field) {
        Specification extended = specification.extend(extraModules, units);
        added(specification, extended).forEach(fault -> fields.report(fault, field));
        specification = extended;
    }

    /** The diagnostics that extending a specification gave rise to. */
    static List<Diagnostic> added(Specification before, Specification after) {
        var added = new ArrayList<>(after.diagnostics());
        added.removeAll(before.diagnostics());
        return added;
    }
}
