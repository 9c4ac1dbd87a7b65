package org.primed.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.primed.language.Loader;
import org.primed.language.Specification;
import org.primed.proof.internal.context.Place;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.DiagnosticText;
import org.primed.syntax.Source;
import org.primed.syntax.TextFile;
import org.primed.syntax.tree.Node;
import org.primed.syntax.tree.Proof;
import org.primed.syntax.tree.Step;
import org.primed.syntax.tree.Unit;

/**
 * Decomposes the leaf steps of published proofs in every way on offer. It takes a seeded sample of the steps, or all of
 * them if the environment has {@code PRIMED_SWEEP=all}.
 */
class SweepTest {
    private static final Path CORPUS = Path.of(System.getProperty("primed.root"), "../shared/conformance");
    private static final List<Options> OPTIONS = List.of(Options.DEFAULT, new Options(true, true, false),
            new Options(true, false, true), new Options(true, false, false));

    private final boolean isFull = "all".equals(System.getenv("PRIMED_SWEEP"));
    private final Random random = new Random(6);
    private final List<String> failures = new ArrayList<>();
    private int modules;
    private int leaves;
    private int decomposed;
    private int tried;

    @Test
    void everyResultParsesAndResolves() throws IOException {
        assumeTrue(Files.isDirectory(CORPUS), "there is no " + CORPUS);
        try (Stream<Path> files = Files.walk(CORPUS)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".tla")).sorted().toList()) {
                if (isFull || random.nextInt(3) == 0) {
                    sweep(file);
                }
            }
        }
        System.out.printf("%d modules, %d leaves, %d of them decomposed, in %d ways%n", modules, leaves, decomposed,
                tried);
        assertEquals("", String.join("\n", failures));
        assertTrue(tried > decomposed);
    }

    /** The edits of different leaves are independent, so that one load checks one for each leaf. */
    private void sweep(Path file) throws IOException {
        if (!Pattern.compile("THEOREM|LEMMA|PROPOSITION|COROLLARY").matcher(TextFile.read(file).text()).find()) {
            return;
        }
        Loader loader = new Loader(List.of());
        Specification specification = loader.load(file);
        if (specification.hasErrors()) {
            return;
        }
        modules++;
        List<List<TextEdit>> editsByLeaf = new ArrayList<>();
        for (Unit.Theorem theorem : Place.theorems(specification.root().syntax())) {
            visit(specification, theorem, theorem.proof(), editsByLeaf);
        }
        Source source = specification.root().source();
        for (int round = 0; !editsByLeaf.isEmpty(); round++) {
            int index = round;
            List<TextEdit> edits = editsByLeaf.stream().map(own -> own.get(index)).toList();
            tried += edits.size();
            List<Diagnostic> found = loader.load(new Source(source.name(), file, TextEdit.apply(source.text(), edits)))
                    .diagnostics();
            if (found.size() > specification.diagnostics().size() || found.stream().anyMatch(Diagnostic::isError)) {
                failures.add(file + "\n" + DiagnosticText.render(
                        found.stream().filter(Diagnostic::isError).findFirst().orElse(found.getLast())));
                return;
            }
            editsByLeaf.removeIf(own -> own.size() == index + 1);
        }
    }

    private void visit(Specification specification, Node node, Proof proof, List<List<TextEdit>> editsByLeaf) {
        if (proof instanceof Proof.Steps(_, List<Step> steps)) {
            steps.forEach(step -> visit(specification, step, step.proof(), editsByLeaf));
        } else if (isFull || random.nextInt(8) == 0) {
            leaves++;
            Set<TextEdit> edits = new LinkedHashSet<>();
            try {
                explore(Decomposition.of(Obligation.at(specification, node.range().start())), Set.of(), edits);
            } catch (NotApplicableException _) {
                return;
            }
            if (!edits.isEmpty()) {
                decomposed++;
                editsByLeaf.add(List.copyOf(edits));
            }
        }
    }

    /** Tries each button, and after it each button that it has brought up. */
    private static void explore(Decomposition state, Set<String> before, Set<TextEdit> edits) {
        for (Ending ending : state.endings()) {
            OPTIONS.forEach(options -> edits.add(state.edit(ending, options)));
        }
        List<Row> rows = state.rows(Options.DEFAULT);
        Set<String> seen = rows.stream().map(Row::text).collect(Collectors.toSet());
        for (Row row : rows) {
            if (row.rule() != null && !before.contains(row.text())) {
                explore(state.apply(row), seen, edits);
            }
        }
    }
}
