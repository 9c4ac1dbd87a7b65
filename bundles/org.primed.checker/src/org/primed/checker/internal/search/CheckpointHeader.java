package org.primed.checker.internal.search;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.Trace;
import org.primed.checker.Violation;

/** What a checkpoint holds beside the store. {@code violation} is the first that the search went on after. */
record CheckpointHeader(ModelKeys keys, int level, Tally tally, @Nullable Violation violation) {
    byte[] encode() {
        var bytes = new ByteArrayOutputStream();
        try (var out = new DataOutputStream(bytes)) {
            writeText(out, keys.stateSpace());
            writeText(out, keys.liveness());
            writeText(out, keys.model());
            out.writeInt(keys.fingerprintIndex());
            out.writeInt(level);
            writeTally(out);
            out.writeBoolean(violation != null);
            if (violation != null) {
                writeText(out, violation.kind().name());
                writeText(out, violation.subject());
                writeText(out, violation.message());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static CheckpointHeader decode(byte[] bytes) {
        try (var in = new DataInputStream(new ByteArrayInputStream(bytes))) {
            var keys = new ModelKeys(readText(in), readText(in), readText(in), in.readInt());
            return new CheckpointHeader(keys, in.readInt(), readTally(in), !in.readBoolean() ? null
                    : new Violation(Violation.Kind.valueOf(readText(in)), readText(in), readText(in), List.of(),
                            Trace.EMPTY));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeTally(DataOutputStream out) throws IOException {
        out.writeInt(tally.generatedByAction.length);
        out.writeLong(tally.generated);
        out.writeLong(tally.distinct);
        out.writeLong(tally.expanded);
        out.writeInt(tally.depth);
        for (int action = 0; action < tally.generatedByAction.length; action++) {
            out.writeLong(tally.generatedByAction[action]);
            out.writeLong(tally.distinctByAction[action]);
        }
    }

    private static Tally readTally(DataInputStream in) throws IOException {
        var tally = new Tally(in.readInt());
        tally.generated = in.readLong();
        tally.distinct = in.readLong();
        tally.expanded = in.readLong();
        tally.depth = in.readInt();
        for (int action = 0; action < tally.generatedByAction.length; action++) {
            tally.generatedByAction[action] = in.readLong();
            tally.distinctByAction[action] = in.readLong();
        }
        return tally;
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
