package org.primed.model.internal.toolbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.RunOption;
import org.primed.model.Setting;

/** Makes a model of the attributes that the Toolbox wrote. */
public final class LaunchConversion {
    private static final Map<String, Part> PARTS = Map.ofEntries(
            Map.entry("modelBehaviorSpec", Part.SPECIFICATION),
            Map.entry("modelBehaviorInit", Part.INIT),
            Map.entry("modelBehaviorNext", Part.NEXT),
            Map.entry("modelParameterConstants", Part.CONSTANTS),
            Map.entry("modelCorrectnessInvariants", Part.INVARIANTS),
            Map.entry("modelCorrectnessProperties", Part.PROPERTIES),
            Map.entry("modelParameterNewDefinitions", Part.DEFINITIONS),
            Map.entry("modelParameterDefinitions", Part.OVERRIDES),
            Map.entry("modelParameterContraint", Part.CONSTRAINT),
            Map.entry("modelParameterActionConstraint", Part.ACTION_CONSTRAINT),
            Map.entry("view", Part.VIEW),
            Map.entry("alias", Part.ALIAS),
            Map.entry("postCondition", Part.POSTCONDITION),
            Map.entry("modelExpressionEval", Part.CONSTANT_EXPRESSION),
            Map.entry("traceExploreExpressions", Part.TRACE_EXPRESSIONS));

    private final LaunchFile launch;
    private final Consumer<String> warnings;
    private Model model;

    private LaunchConversion(LaunchFile launch, String spec, Consumer<String> warnings) {
        this.launch = launch;
        this.warnings = warnings;
        this.model = Model.of(spec);
    }

    public static Model convert(LaunchFile launch, String spec, Consumer<String> warnings) {
        var conversion = new LaunchConversion(launch, spec, warnings);
        conversion.convertParts();
        conversion.convertOptions();
        return conversion.model;
    }

    private void convertParts() {
        PARTS.forEach((key, part) -> model = switch (part.shape()) {
            case TEXT -> model.withText(part, trimmed(launch.text(key)));
            case FORMULAS -> model.withFormulas(part, launch.list(key).stream().filter(entry -> !entry.isEmpty())
                    .map(entry -> new Formula(trimmed(entry.substring(1)), !entry.startsWith("0"))).toList());
            case SETTINGS -> model.withSettings(part, settings(launch.list(key)));
        });
        model = model.withDescription(trimmed(launch.text("modelComments")))
                .withChecksDeadlock(launch.truth("modelCorrectnessCheckDeadlock", true))
                .withText(Part.MODEL_VALUES, launch.text("modelParameterModelValues").replaceAll("[{}]", "").strip())
                .withText(Part.EXTRA_MODULES, String.join(", ", launch.list("traceExploreExtends")))
                .withBehaviour(switch (launch.text("modelBehaviorSpecType")) {
                    case "0" -> Model.Behaviour.NONE;
                    case "1" -> Model.Behaviour.FORMULA;
                    default -> Model.Behaviour.INIT_AND_NEXT;
                });
    }

    /** Space at the ends of lines means nothing, and would keep the text from being saved as a readable block. */
    private static String trimmed(String text) {
        return String.join("\n", text.stripTrailing().lines().map(String::stripTrailing).toList());
    }

    /** An entry is {@code name;parameters;value;isModelValue;isSymmetric}, and its value may hold semicolons. */
    private List<Setting> settings(List<String> entries) {
        var settings = new ArrayList<Setting>();
        for (String entry : entries) {
            List<String> fields = List.of(entry.split(";", -1));
            int count = fields.size();
            if (count < 5) {
                warnings.accept("`" + entry + "` is not an assignment, and was left out.");
                continue;
            }
            String name = fields.getFirst();
            String value = trimmed(String.join(";", fields.subList(2, count - 2)));
            Setting.Kind kind = !fields.get(count - 2).equals("1") ? Setting.Kind.EXPRESSION
                    : !value.strip().startsWith("{") ? Setting.Kind.MODEL_VALUE
                    : fields.getLast().equals("1") ? Setting.Kind.SYMMETRIC_MODEL_VALUES : Setting.Kind.MODEL_VALUES;
            List<String> parameters = Arrays.stream(fields.get(1).split(":")).map(String::strip)
                    .filter(parameter -> !parameter.isEmpty()).toList();
            settings.add(new Setting(name, "", parameters, kind, kind == Setting.Kind.MODEL_VALUE ? "" : value));
        }
        return settings;
    }

    private void convertOptions() {
        number("numberOfWorkers", RunOption.WORKERS, "");
        number("dfidDepth", RunOption.SEARCH_DEPTH, "");
        number("simuDepth", RunOption.SIMULATION_LENGTH, "");
        number("simuNumTraces", RunOption.SIMULATION_COUNT, Long.toString(Long.MAX_VALUE));
        number("simuSeed", RunOption.SEED, "");
        number("simuAril", RunOption.ARIL, "-1");
        number("maxSetSize", RunOption.MAX_SET_SIZE, "1000000");
        if (!launch.truth("fpIndexRandom", true)) {
            number("fpIndex", RunOption.FINGERPRINT_INDEX, "");
        }
        model = model.withOption(RunOption.SEARCH, !launch.truth("mcMode", true) ? RunOption.Search.SIMULATION
                        : launch.truth("dfidMode", false) ? RunOption.Search.DEPTH_FIRST
                        : RunOption.Search.BREADTH_FIRST)
                .withOption(RunOption.DEFER_LIVENESS, launch.truth("deferLiveness", false))
                .withOption(RunOption.RECORD_GRAPH, launch.truth("visualizeStateGraph", false))
                .withOption(RunOption.EXTRA_FLAGS, launch.text("TLCCmdLineParameters").strip())
                .withOption(RunOption.COVERAGE, switch (launch.text("collectCoverage")) {
                    case "0" -> RunOption.Coverage.OFF;
                    case "2" -> RunOption.Coverage.EXPRESSIONS;
                    default -> RunOption.Coverage.ACTIONS;
                });
        if (launch.truth("recover", false)) {
            warnings.accept("Primed cannot read TLC's checkpoints, so the model starts afresh.");
        }
        if (!List.of("", "off", "false").contains(launch.text("distributedTLC"))) {
            warnings.accept("The settings for distributed TLC were left out.");
        }
        if (!launch.text("distributedTLCVMArgs").isBlank()) {
            warnings.accept("The JVM arguments were left out: " + launch.text("distributedTLCVMArgs"));
        }
    }

    private void number(String key, RunOption<Long> option, String unset) {
        String text = launch.text(key).strip();
        if (text.isEmpty() || text.equals(unset)) {
            return;
        }
        try {
            model = model.withOption(option, Long.valueOf(text));
        } catch (IllegalArgumentException e) {
            warnings.accept("`" + text + "` is no value for " + key + ", and was left out.");
        }
    }
}
