package org.primed.checker.internal.library;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.ValBuffer;

/** Reads JSON from a file as values. What TLA+ has no value for is kept in a form that no arithmetic accepts. */
record JsonInput(Call call, String fileName) {
    /** {@code text} holds one JSON value, and begins on line {@code firstLine} of the file. */
    Val parse(String text, int firstLine) {
        var reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.LEGACY_STRICT);
        try {
            Val value = read(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw malformed(reader, firstLine, "is not JSON");
            }
            return value;
        } catch (EOFException e) {
            throw malformed(reader, firstLine, "ends before its JSON value does");
        } catch (IOException e) {
            boolean deep = String.valueOf(e.getMessage()).startsWith("Nesting limit");
            throw malformed(reader, firstLine, deep ? "is nested too deeply" : "is not JSON");
        }
    }

    private Val read(JsonReader reader) throws IOException {
        Universe universe = call.universe();
        universe.poll();
        return switch (reader.peek()) {
            case BEGIN_ARRAY -> readArray(reader);
            case BEGIN_OBJECT -> readObject(reader);
            case BOOLEAN -> BoolVal.of(reader.nextBoolean());
            case NUMBER -> number(reader.nextString());
            case NULL -> {
                reader.nextNull();
                yield universe.modelValue("null");
            }
            default -> universe.string(reader.nextString());
        };
    }

    private Val readArray(JsonReader reader) throws IOException {
        var items = new ValBuffer();
        reader.beginArray();
        while (reader.hasNext()) {
            items.add(read(reader));
        }
        reader.endArray();
        return call.universe().tuple(items.toArray());
    }

    private Val readObject(JsonReader reader) throws IOException {
        var record = new RecordBuilder(call.universe());
        reader.beginObject();
        while (reader.hasNext()) {
            record.with(reader.nextName(), read(reader));
        }
        reader.endObject();
        return record.build();
    }

    private Val number(String digits) {
        try {
            return call.universe().integer(new BigDecimal(digits).intValueExact());
        } catch (ArithmeticException | NumberFormatException notAnInteger) {
            return call.universe().string(digits);
        }
    }

    private EvalError malformed(JsonReader reader, int firstLine, String fault) {
        // The reader tells its position in its description only.
        Matcher position = Pattern.compile("line (\\d+) column (\\d+)").matcher(reader.toString());
        String place = !position.find() ? ""
                : " at line " + (Integer.parseInt(position.group(1)) + firstLine - 1) + ", column " + position.group(2);
        return call.failure(fileName + " " + fault + place);
    }
}
