package org.primed.assist.internal.complete;

import java.util.List;

/** The words and templates of the languages. In a template, «these» are blanks. */
public final class Vocabulary {
    /** {@code trigger} is what the user starts to type. */
    public record Template(String trigger, String text) { }

    public static final List<String> KEYWORDS = List.of("ACTION", "ASSUME", "ASSUMPTION", "AXIOM", "BOOLEAN", "BY",
            "CASE", "CHOOSE", "CONSTANT", "CONSTANTS", "COROLLARY", "DEF", "DEFINE", "DOMAIN", "ELSE", "ENABLED",
            "EXCEPT", "EXTENDS", "FALSE", "HAVE", "HIDE", "IF", "IN", "INSTANCE", "LAMBDA", "LEMMA", "LET", "LOCAL",
            "MODULE", "NEW", "OBVIOUS", "OMITTED", "ONLY", "OTHER", "PICK", "PROOF", "PROPOSITION", "PROVE", "QED",
            "RECURSIVE", "STATE", "STRING", "SUBSET", "SUFFICES", "TAKE", "TEMPORAL", "THEN", "THEOREM", "TRUE",
            "UNCHANGED", "UNION", "USE", "VARIABLE", "VARIABLES", "WITH", "WITNESS");

    public static final List<String> PLUSCAL_KEYWORDS = List.of("assert", "await", "begin", "call", "define", "do",
            "either", "else", "elsif", "end", "fair", "goto", "if", "macro", "or", "print", "procedure", "process",
            "return", "self", "skip", "then", "variable", "variables", "when", "while", "with");

    public static final List<Template> EXPRESSIONS = List.of(
            new Template("IF", "IF «condition» THEN «a» ELSE «b»"),
            new Template("CASE", "CASE «p» -> «a»\n  [] OTHER -> «b»"),
            new Template("LET", "LET «name» == «value»\nIN  «body»"),
            new Template("CHOOSE", "CHOOSE «x» \\in «S» : «P»"),
            new Template("EXCEPT", "[«f» EXCEPT ![«x»] = «value»]"),
            new Template("function", "[«x» \\in «S» |-> «value»]"),
            new Template("forall", "\\A «x» \\in «S» : «P»"),
            new Template("exists", "\\E «x» \\in «S» : «P»"),
            new Template("\\A", "\\A «x» \\in «S» : «P»"),
            new Template("\\E", "\\E «x» \\in «S» : «P»"),
            new Template("UNCHANGED", "UNCHANGED <<«variables»>>"),
            new Template("WF_", "WF_«vars»(«Action»)"),
            new Template("SF_", "SF_«vars»(«Action»)"));

    public static final List<Template> UNITS = List.of(
            new Template("Spec", "Spec == «Init» /\\ [][«Next»]_«vars»"),
            new Template("INSTANCE", "INSTANCE «Module» WITH «name» <- «value»"),
            new Template("THEOREM", "THEOREM «Name» == «claim»\n<1>1. «step»\n<1>2. QED\n  BY <1>1"),
            new Template("algorithm", "(* --algorithm «Name» {\n  variables «x» = «0»;\n  {\n    «skip»;\n  }\n} *)"));

    private Vocabulary() {
    }
}
