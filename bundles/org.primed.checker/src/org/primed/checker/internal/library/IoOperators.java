package org.primed.checker.internal.library;

import java.nio.charset.Charset;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.checker.CheckOptions;
import org.primed.checker.internal.runtime.Effect;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.BoolVal;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.Sequences;
import org.primed.checker.internal.value.StrVal;
import org.primed.checker.internal.value.Val;

/** The natives of module IOUtils. */
record IoOperators(SpecFiles files, CheckOptions options) {
    @Nullable Native find(Binding operator) {
        return switch (operator.name()) {
            case "IOSerialize" -> operator.with(Effect.VOLATILE, new ValueFile(files)::write);
            case "IODeserialize" -> operator.with(Effect.EXTERNAL, new ValueFile(files)::read);
            case "Serialize" -> operator.with(Effect.VOLATILE, this::serialize);
            case "Deserialize" -> operator.with(Effect.EXTERNAL, this::deserialize);
            case "IOExec" -> operator.with(Effect.VOLATILE, call -> run(call, FunVal.EMPTY, strings(call, 0)));
            case "IOEnvExec" -> operator.with(Effect.VOLATILE, call -> run(call, call.function(0), strings(call, 1)));
            case "IOExecTemplate" -> operator.with(Effect.VOLATILE, call -> run(call, FunVal.EMPTY, filled(call, 0)));
            case "IOEnvExecTemplate" ->
                    operator.with(Effect.VOLATILE, call -> run(call, call.function(0), filled(call, 1)));
            case "IOEnv" -> operator.pure(IoOperators::environment);
            case "atoi" -> operator.pure(IoOperators::parseInteger);
            default -> null;
        };
    }

    static Val result(Call call, int exitValue, String output, String errors) {
        return new RecordBuilder(call.universe()).with("exitValue", exitValue).with("stdout", output)
                .with("stderr", errors).build();
    }

    /** Writes a file, and reports a failure in the result, where the spec can react to it. */
    static Val tryToWrite(Call call, SpecFiles files, String name, byte[] bytes, OpenOption... how) {
        try {
            files.write(call, name, bytes, how);
            return result(call, 0, "", "");
        } catch (EvalError failure) {
            return result(call, 1, "", String.valueOf(failure.getMessage()));
        }
    }

    private Val serialize(Call call) {
        String file = call.string(1);
        Charset charset = charset(call, 2);
        OpenOption[] how = openOptions(call);
        return switch (Texts.unquoted(call.field(2, "format"))) {
            case "TXT" -> tryToWrite(call, files, file, call.string(0).getBytes(charset), how);
            case "NDJSON" -> {
                files.write(call, file, JsonOperators.toLines(call.items(0)).getBytes(charset), how);
                yield BoolVal.TRUE;
            }
            default -> throw call.mustBe(2, "a record whose format is \"TXT\" or \"NDJSON\"");
        };
    }

    private Val deserialize(Call call) {
        String file = call.string(0);
        Charset charset = charset(call, 1);
        if (!Texts.unquoted(call.field(1, "format")).equals("TXT")) {
            throw call.mustBe(1, "a record whose format is \"TXT\"");
        }
        try {
            return result(call, 0, files.readText(call, file, charset), "");
        } catch (EvalError failure) {
            return result(call, 1, "", String.valueOf(failure.getMessage()));
        }
    }

    private static Charset charset(Call call, int position) {
        try {
            return Charset.forName(Texts.unquoted(call.field(position, "charset")));
        } catch (IllegalArgumentException e) {
            throw call.mustBe(position, "a record with a known charset, such as \"UTF-8\"");
        }
    }

    private static OpenOption[] openOptions(Call call) {
        try {
            return Arrays.stream(Sequences.items(call.field(2, "openOptions")))
                    .map(name -> StandardOpenOption.valueOf(Texts.unquoted(name))).toArray(OpenOption[]::new);
        } catch (IllegalArgumentException e) {
            throw call.mustBe(2, "a record whose openOptions are among \"WRITE\", \"CREATE\", \"CREATE_NEW\", "
                    + "\"APPEND\" and \"TRUNCATE_EXISTING\"");
        }
    }

    private Val run(Call call, FunVal variables, List<String> command) {
        if (command.isEmpty()) {
            throw call.failure("the command is empty");
        }
        if (!options.allowsExec) {
            throw call.failure("the spec wants to run the program " + command.getFirst()
                    + ". If you trust it, allow that with -allowExec");
        }
        return new ProgramRun(call, options.workingFolder).run(command, variables);
    }

    /** The template at a position, with the parameters that follow it filled in. */
    private static List<String> filled(Call call, int position) {
        List<String> parameters = strings(call, position + 1);
        return strings(call, position).stream().map(part -> Texts.format(call, part, parameters)).toList();
    }

    private static List<String> strings(Call call, int position) {
        List<String> strings = new ArrayList<>();
        for (Val item : call.items(position)) {
            if (!(item instanceof StrVal string)) {
                throw call.mustBe(position, "a sequence of strings");
            }
            strings.add(string.text);
        }
        return strings;
    }

    private static Val environment(Call call) {
        var variables = new RecordBuilder(call.universe());
        System.getenv().forEach(variables::with);
        return variables.build();
    }

    private static Val parseInteger(Call call) {
        try {
            return call.universe().integer(Integer.parseInt(call.string(0)));
        } catch (NumberFormatException e) {
            throw call.mustBe(0, "a string that spells an integer in -2147483648..2147483647");
        }
    }
}
