---- MODULE Json ----
\* Values to and from JSON. Sequences and sets become arrays, other functions objects, and model values strings.

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* value as a string of JSON.
ToJson(value) == BuiltIn(<<"ToJson", value>>)

\* A sequence or set as a string that holds a JSON array.
ToJsonArray(value) == BuiltIn(<<"ToJsonArray", value>>)

\* A function as a string that holds a JSON object. The elements of a sequence get the keys "0", "1" and so on.
ToJsonObject(value) == BuiltIn(<<"ToJsonObject", value>>)

\* Equals TRUE, and writes value to the file as JSON.
JsonSerialize(absoluteFilename, value) == BuiltIn(<<"JsonSerialize", absoluteFilename, value>>)

\* The value in a JSON file. Arrays become sequences, and objects records.
JsonDeserialize(absoluteFilename) == BuiltIn(<<"JsonDeserialize", absoluteFilename>>)

\* Equals TRUE, and writes each element of the sequence value to the file as a line of JSON.
ndJsonSerialize(absoluteFilename, value) == BuiltIn(<<"ndJsonSerialize", absoluteFilename, value>>)

\* The sequence of the values in a file with a JSON value on each line.
ndJsonDeserialize(absoluteFilename) == BuiltIn(<<"ndJsonDeserialize", absoluteFilename>>)
====
