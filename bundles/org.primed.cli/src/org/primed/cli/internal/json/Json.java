package org.primed.cli.internal.json;

import com.google.gson.FormattingStyle;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds and prints JSON trees. */
final class Json {
    private Json() {
    }

    /** Keys and values in turn. A value is an element, a string, a number, a Boolean or null. */
    static JsonObject object(@Nullable Object... entries) {
        var object = new JsonObject();
        for (int i = 0; i < entries.length; i += 2) {
            object.add(String.valueOf(entries[i]), element(entries[i + 1]));
        }
        return object;
    }

    static JsonArray tuple(Object... items) {
        return array(List.of(items), Json::element);
    }

    static <T> JsonArray array(List<T> items, Function<T, JsonElement> write) {
        var array = new JsonArray();
        items.forEach(item -> array.add(write.apply(item)));
        return array;
    }

    static String document(JsonElement element) {
        return new GsonBuilder().setFormattingStyle(FormattingStyle.PRETTY).disableHtmlEscaping().create()
                .toJson(element) + "\n";
    }

    private static JsonElement element(@Nullable Object value) {
        return switch (value) {
            case null -> JsonNull.INSTANCE;
            case JsonElement element -> element;
            case Double number when !Double.isFinite(number) -> JsonNull.INSTANCE;
            case Number number -> new JsonPrimitive(number);
            case Boolean truth -> new JsonPrimitive(truth);
            default -> new JsonPrimitive(value.toString());
        };
    }
}
