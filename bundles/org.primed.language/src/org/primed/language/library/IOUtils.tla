---- MODULE IOUtils ----
\* Files, programs and the environment. Running a program needs the flag -allowExec.
LOCAL INSTANCE Integers
LOCAL INSTANCE Sequences
LOCAL INSTANCE TLC

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* Equals TRUE, and writes val to the file for IODeserialize, with gzip if compress is TRUE.
IOSerialize(val, absoluteFilename, compress) == BuiltIn(<<"IOSerialize", val, absoluteFilename, compress>>)

\* The value that IOSerialize wrote to the file.
IODeserialize(absoluteFilename, compressed) == BuiltIn(<<"IODeserialize", absoluteFilename, compressed>>)

\* Writes value to the file dest, and equals a record [exitValue, stdout, stderr] whose exitValue is 0 on success.
\* options is like [format |-> "TXT", charset |-> "UTF-8", openOptions |-> <<"WRITE", "CREATE", "APPEND">>].
\* The format "TXT" takes a string. "NDJSON" takes a sequence, and equals TRUE instead of a record.
Serialize(value, dest, options) == BuiltIn(<<"Serialize", value, dest, options>>)

\* A record [exitValue, stdout, stderr] whose stdout is the text of the file src if its exitValue is 0.
\* options is like [format |-> "TXT", charset |-> "UTF-8"].
Deserialize(src, options) == BuiltIn(<<"Deserialize", src, options>>)

\* Runs command, a sequence of a program and its arguments, and equals the record [exitValue, stdout, stderr].
IOExec(command) == BuiltIn(<<"IOExec", command>>)

\* IOExec with the fields of the record env as further environment variables.
IOEnvExec(env, command) == BuiltIn(<<"IOEnvExec", env, command>>)

\* IOExec after the strings in parameters have taken the place of %1$s, %2$s, ... in each part of commandTemplate.
IOExecTemplate(commandTemplate, parameters) == BuiltIn(<<"IOExecTemplate", commandTemplate, parameters>>)

\* IOExecTemplate with the fields of the record env as further environment variables.
IOEnvExecTemplate(env, commandTemplate, parameters) ==
    BuiltIn(<<"IOEnvExecTemplate", env, commandTemplate, parameters>>)

\* The environment variables, as a record of strings.
IOEnv == BuiltIn("IOEnv")

\* The integer that the string str spells in decimal.
atoi(str) == BuiltIn(<<"atoi", str>>)

\* The natural number n as a string, with zeros in front until it has width characters.
zeroPadN(n, width) ==
    LET RECURSIVE Pad(_)
        Pad(digits) == IF Len(digits) < width THEN Pad("0" \o digits) ELSE digits
    IN  Pad(ToString(n))
====
