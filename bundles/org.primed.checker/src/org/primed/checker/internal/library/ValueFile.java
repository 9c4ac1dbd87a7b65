package org.primed.checker.internal.library;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.PackedCodec;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** The files of IOSerialize and IODeserialize: a line that names the format and its version, then the value. */
record ValueFile(SpecFiles files) {
    private static final String HEADER = "Primed value 1\n";

    Val write(Call call) {
        byte[] value = new PackedCodec(call.universe()).encode(List.<Val[]>of(new Val[] {Values.plain(call.value(0))}));
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = call.truth(2) ? new GZIPOutputStream(bytes) : bytes) {
            out.write(HEADER.getBytes(StandardCharsets.US_ASCII));
            out.write(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.write(call, call.string(1), bytes.toByteArray());
        return BoolVal.TRUE;
    }

    Val read(Call call) {
        var bytes = new ByteArrayInputStream(files.read(call, call.string(0)));
        try (InputStream in = call.truth(1) ? new GZIPInputStream(bytes) : bytes) {
            if (!HEADER.equals(new String(in.readNBytes(HEADER.length()), StandardCharsets.US_ASCII))) {
                throw foreign(call);
            }
            List<Val[]> rows = new PackedCodec(call.universe()).decode(in.readAllBytes());
            if (rows.size() != 1 || rows.getFirst().length != 1) {
                throw foreign(call);
            }
            return rows.getFirst()[0];
        } catch (IOException | IllegalArgumentException e) {
            throw foreign(call);
        }
    }

    private static EvalError foreign(Call call) {
        return call.failure(call.string(0) + " is not what Primed's IOSerialize writes "
                + (call.truth(1) ? "with" : "without") + " compression");
    }
}
