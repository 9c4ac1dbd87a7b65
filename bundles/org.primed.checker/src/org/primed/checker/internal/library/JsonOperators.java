package org.primed.checker.internal.library;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.Atom;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.SetVal;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;
import org.primed.checker.internal.value.Values;

/** The natives of module Json. */
record JsonOperators(SpecFiles files) {
    @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "ToJson" -> operator.pure(call -> text(call, toJson(call.value(0))));
            case "ToJsonArray" -> operator.pure(JsonOperators::array);
            case "ToJsonObject" -> operator.pure(call -> text(call, toObject(call.function(0))));
            case "JsonSerialize" -> operator.with(Effect.VOLATILE, call -> write(call, toJson(call.value(1)) + "\n"));
            case "ndJsonSerialize" -> operator.with(Effect.VOLATILE, call -> write(call, toLines(call.items(1))));
            case "JsonDeserialize" -> operator.with(Effect.EXTERNAL, this::read);
            case "ndJsonDeserialize" -> operator.with(Effect.EXTERNAL, this::readLines);
            default -> null;
        };
    }

    static String toLines(Val[] values) {
        var lines = new StringBuilder();
        for (Val value : values) {
            lines.append(toJson(value)).append('\n');
        }
        return lines.toString();
    }

    private Val write(Call call, String json) {
        files.writeText(call, call.string(0), json);
        return BoolVal.TRUE;
    }

    private Val read(Call call) {
        return new JsonInput(call, call.string(0)).parse(files.readText(call, call.string(0)), 1);
    }

    private Val readLines(Call call) {
        var input = new JsonInput(call, call.string(0));
        var values = new ValBuffer();
        int number = 0;
        for (String line : files.readText(call, call.string(0)).lines().toList()) {
            number++;
            if (!line.isBlank()) {
                values.add(input.parse(line, number));
            }
        }
        return call.universe().tuple(values.toArray());
    }

    private static Val array(Call call) {
        Val value = Values.plain(call.value(0));
        if (!(value instanceof SetVal || value instanceof FunVal)) {
            throw call.mustBe(0, "a sequence or a set");
        }
        return text(call, toJson(value));
    }

    private static Val text(Call call, JsonElement json) {
        return call.universe().string(json.toString());
    }

    private static JsonElement toJson(Val value) {
        return switch (Values.plain(value)) {
            case IntVal number -> new JsonPrimitive(number.value);
            case Atom atom -> new JsonPrimitive(atom.text);
            case SetVal set -> toArray(set.elements);
            case FunVal function -> function.isSequence() ? toArray(function.values) : toObject(function);
            default -> new JsonPrimitive(Values.truth(value));
        };
    }

    private static JsonElement toArray(Val[] values) {
        var array = new JsonArray();
        for (Val value : values) {
            array.add(toJson(value));
        }
        return array;
    }

    private static JsonElement toObject(FunVal function) {
        var object = new JsonObject();
        for (int i = 0; i < function.values.length; i++) {
            String key = function.isSequence() ? String.valueOf(i) : Texts.unquoted(function.domain.elements[i]);
            object.add(key, toJson(function.values[i]));
        }
        return object;
    }
}
