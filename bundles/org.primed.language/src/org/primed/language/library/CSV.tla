---- MODULE CSV ----
\* Files with a record on each line. Values are written as TLA+, so strings keep their quotes.

LOCAL BuiltIn(call) == (CHOOSE meaning : TRUE)[call]

\* Equals TRUE, and adds a line to file: template with the elements of the sequence val in place of %1$s, %2$s, ...
CSVWrite(template, val, file) == BuiltIn(<<"CSVWrite", template, val, file>>)

\* Equals TRUE, and adds the fields of record to file, with delim between them.
\* If headers is TRUE, a line with the names of the fields comes first.
CSVWriteRecord(record, delim, headers, file) == BuiltIn(<<"CSVWriteRecord", record, delim, headers, file>>)

\* The lines of file as a sequence of records of strings. The sequence columns names their fields.
CSVRead(columns, delimiter, file) == BuiltIn(<<"CSVRead", columns, delimiter, file>>)

\* The number of lines in file, or 0 if it does not exist.
CSVRecords(file) == BuiltIn(<<"CSVRecords", file>>)
====
