package org.primed.cli.internal.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.primed.checker.State;
import org.primed.checker.Value;

/** The ways to write a value as JSON. In each, a tuple is an array and a record is an object. */
public enum ValueJson {
    /** Tags what JSON lacks, so that the value can be read back. */
    EXACT,
    /** As TLC's module Json does: a set is an array, a model value a string, and any function an object. */
    PLAIN,
    ITF;

    public JsonObject state(State state) {
        var object = new JsonObject();
        for (int i = 0; i < state.names().size(); i++) {
            object.add(state.names().get(i), value(state.values().get(i)));
        }
        return object;
    }

    public JsonElement value(Value value) {
        return switch (value) {
            case Value.Int(int number) ->
                this == ITF ? Json.object("#bigint", Integer.toString(number)) : new JsonPrimitive(number);
            case Value.Bool(boolean truth) -> new JsonPrimitive(truth);
            case Value.Text(String text) -> new JsonPrimitive(text);
            case Value.ModelValue(String name) ->
                this == EXACT ? Json.object("#modelValue", name) : new JsonPrimitive(name);
            case Value.Symbolic(String text) ->
                this == PLAIN ? new JsonPrimitive(text) : Json.object("#unserializable", text);
            case Value.FiniteSet(List<Value> elements) -> this == PLAIN ? Json.array(elements, this::value)
                    : Json.object("#set", Json.array(elements, this::value));
            case Value.Function tuple when tuple.isTuple() -> Json.array(tuple.values(), this::value);
            case Value.Function function -> mapping(function);
        };
    }

    private JsonElement mapping(Value.Function function) {
        List<String> names = function.keys().stream()
                .map(key -> key instanceof Value.Text(String text) ? text : key.toTla()).toList();
        // A field named like a tag, or two keys with one spelling, would be misread.
        boolean isObject = this == PLAIN ? names.stream().distinct().count() == names.size()
                : function.isRecord() && names.stream().noneMatch(name -> name.startsWith("#"));
        if (isObject) {
            return state(new State(names, function.values()));
        }
        var pairs = new JsonArray();
        for (int i = 0; i < names.size(); i++) {
            pairs.add(Json.tuple(value(function.keys().get(i)), value(function.values().get(i))));
        }
        return Json.object("#map", pairs);
    }

    /** Reads what {@link #EXACT} wrote. */
    static State readState(JsonObject object) {
        return new State(List.copyOf(object.keySet()), readAll(List.copyOf(object.asMap().values())));
    }

    static List<Value> readAll(List<JsonElement> elements) {
        return elements.stream().map(ValueJson::read).toList();
    }

    private static Value read(JsonElement element) {
        if (element instanceof JsonArray tuple) {
            return new Value.Function(IntStream.rangeClosed(1, tuple.size()).<Value>mapToObj(Value.Int::new).toList(),
                    readAll(tuple.asList()));
        } else if (element instanceof JsonObject object) {
            return readObject(object);
        }
        JsonPrimitive simple = element.getAsJsonPrimitive();
        return simple.isNumber() ? new Value.Int(simple.getAsInt())
                : simple.isBoolean() ? new Value.Bool(simple.getAsBoolean()) : new Value.Text(simple.getAsString());
    }

    private static Value readObject(JsonObject object) {
        if (object.has("#set")) {
            return new Value.FiniteSet(readAll(object.getAsJsonArray("#set").asList()));
        } else if (object.has("#modelValue")) {
            return new Value.ModelValue(object.get("#modelValue").getAsString());
        } else if (object.has("#unserializable")) {
            return new Value.Symbolic(object.get("#unserializable").getAsString());
        } else if (!object.has("#map")) {
            State fields = readState(object);
            return new Value.Function(fields.names().stream().<Value>map(Value.Text::new).toList(), fields.values());
        }
        var keys = new ArrayList<Value>();
        var values = new ArrayList<Value>();
        for (JsonElement pair : object.getAsJsonArray("#map")) {
            keys.add(read(pair.getAsJsonArray().get(0)));
            values.add(read(pair.getAsJsonArray().get(1)));
        }
        return new Value.Function(List.copyOf(keys), List.copyOf(values));
    }
}
