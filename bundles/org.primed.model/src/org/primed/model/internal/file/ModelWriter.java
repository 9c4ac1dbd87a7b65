package org.primed.model.internal.file;

import java.util.ArrayList;
import java.util.List;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.RunOption;
import org.primed.model.Setting;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Writes a model with its keys in a fixed order and its defaults left out, so that files diff well. */
public final class ModelWriter {
    private final Model model;
    private final ForeignKeys foreign;

    private ModelWriter(Model model, ForeignKeys foreign) {
        this.model = model;
        this.foreign = foreign;
    }

    public static String write(Model model, ForeignKeys foreign) {
        return Yaml.print(new ModelWriter(model, foreign).root());
    }

    static String owner(Part part, String entry) {
        return part.key() + " " + entry;
    }

    private Node root() {
        var keys = new ArrayList<NodeTuple>();
        put(keys, "format", Yaml.FORMAT, "");
        put(keys, "spec", model.spec(), "");
        put(keys, "description", model.description(), "");
        put(keys, "behaviour", model.behaviour(), "");
        for (Part part : Part.values()) {
            if (part == Part.INVARIANTS) {
                put(keys, "checkDeadlock", model.checksDeadlock(), true);
            }
            switch (part.shape()) {
                case TEXT -> put(keys, part.key(), model.text(part), "");
                case FORMULAS -> putList(keys, part.key(), FlowStyle.BLOCK,
                        model.formulas(part).stream().map(formula -> formula(part, formula)).toList());
                case SETTINGS -> putList(keys, part.key(), FlowStyle.BLOCK,
                        model.settings(part).stream().map(setting -> setting(part, setting)).toList());
            }
        }
        var options = new ArrayList<NodeTuple>();
        RunOption.ALL.forEach(option -> put(options, option.key(), model.option(option), option.fallback()));
        MappingNode optionsNode = mapping("options", options);
        if (!optionsNode.getValue().isEmpty()) {
            keys.add(new NodeTuple(Yaml.scalar("options"), optionsNode));
        }
        return mapping("", keys);
    }

    private Node formula(Part part, Formula formula) {
        var keys = new ArrayList<NodeTuple>();
        keys.add(new NodeTuple(Yaml.scalar("formula"), Yaml.scalar(formula.text())));
        put(keys, "enabled", formula.enabled(), true);
        MappingNode mapping = mapping(owner(part, formula.text()), keys);
        return mapping.getValue().size() == 1 ? Yaml.scalar(formula.text()) : mapping;
    }

    private Node setting(Part part, Setting setting) {
        var keys = new ArrayList<NodeTuple>();
        keys.add(new NodeTuple(Yaml.scalar("name"), Yaml.scalar(setting.name())));
        put(keys, "module", setting.module(), "");
        putList(keys, "parameters", FlowStyle.FLOW, setting.parameters().stream().map(Yaml::scalar).toList());
        put(keys, "kind", setting.kind(), Setting.Kind.EXPRESSION);
        put(keys, "value", setting.value(), "");
        return mapping(owner(part, setting.module() + " " + setting.name()), keys);
    }

    private MappingNode mapping(String owner, List<NodeTuple> keys) {
        for (ForeignKeys.Entry entry : foreign.entries()) {
            if (entry.owner().equals(owner)) {
                keys.add(new NodeTuple(Yaml.scalar(entry.key()), Yaml.parse(entry.yaml()).orElse(Yaml.scalar(""))));
            }
        }
        return new MappingNode(Tag.MAP, keys, FlowStyle.BLOCK);
    }

    private static void put(List<NodeTuple> keys, String key, Object value, Object omitted) {
        if (!value.equals(omitted)) {
            keys.add(new NodeTuple(Yaml.scalar(key), Yaml.scalar(Yaml.word(value))));
        }
    }

    private static void putList(List<NodeTuple> keys, String key, FlowStyle style, List<Node> entries) {
        if (!entries.isEmpty()) {
            keys.add(new NodeTuple(Yaml.scalar(key), new SequenceNode(Tag.SEQ, entries, style)));
        }
    }
}
