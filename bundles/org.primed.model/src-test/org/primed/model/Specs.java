package org.primed.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.model.ResolvedModel.Assignment;
import org.primed.model.internal.Literals;
import org.primed.syntax.Source;

/** The specs that the tests share. */
public final class Specs {
    private static final String VOTING = """
            ---- MODULE Voting ----
            EXTENDS Naturals
            CONSTANT Voters
            Ballot == Nat
            LOCAL Hidden == 1
            Quorum(n) == n > Hidden
            ====
            """;
    private static final String MUTEX = """
            ---- MODULE Mutex ----
            EXTENDS Naturals
            CONSTANTS Procs, Rounds, Cost(_, _)
            VARIABLES inside, round
            V == INSTANCE Voting WITH Voters <- Procs
            Nobody == CHOOSE p : p \\notin Procs
            a \\oplus b == a + b
            Sum(a, b) == a + b
            Two == 2
            Init == inside = {} /\\ round = 0
            Next == \\E p \\in Procs : inside' = {p} /\\ round' = (round + 1) % Rounds
            Spec == Init /\\ [][Next]_<<inside, round>>
            TypeOK == inside \\subseteq Procs
            Live == <>(inside # {})
            ====
            """;

    private Specs() {
    }

    /** Mutex, which instantiates Voting, written to a folder. */
    public static Specification mutex(Path folder) {
        try {
            Files.writeString(folder.resolve("Voting.tla"), VOTING);
            return checked(new Loader(List.of()).load(Files.writeString(folder.resolve("Mutex.tla"), MUTEX)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Specification of(String body) {
        return checked(new Loader(List.of()).load(new Source("M.tla", null, "---- MODULE M ----\n" + body + "\n====")));
    }

    /** Each as a {@code .cfg} would write it. */
    public static List<String> bindings(ResolvedModel model) {
        return model.assignments().stream().map(assignment -> assignment.target().name() + switch (assignment) {
            case Assignment.ToValue given -> (given.arguments().isEmpty() ? "" : "(" + Literals.text(given.arguments())
                    + ")") + " = " + Literals.text(given.value());
            case Assignment.ToDefinition given -> " <- " + given.replacement().name();
        }).toList();
    }

    /** A text with a few pieces cut out, repeated, or put in from {@code pieces}. */
    public static String damaged(String text, List<String> pieces, Random random) {
        var damaged = new StringBuilder(text);
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            int start = random.nextInt(damaged.length() + 1);
            int end = Math.min(damaged.length(), start + random.nextInt(12));
            switch (random.nextInt(3)) {
                case 0 -> damaged.delete(start, end);
                case 1 -> damaged.insert(start, damaged.substring(start, end));
                default -> damaged.insert(start, pieces.get(random.nextInt(pieces.size())));
            }
        }
        return damaged.toString();
    }

    private static Specification checked(Specification specification) {
        assertEquals(List.of(), specification.diagnostics());
        return specification;
    }
}
