package org.primed.tools.internal;

import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md: makes the edit of each {@code diff} block, and replays each {@code console} block. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The tutorial's commands are for a POSIX shell")
class TutorialTest {
    private static final Path ROOT = Path.of(System.getProperty("primed.root"));
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(console|diff)\n(.*?)^```$");
    private static final String PROMPT = "$ ";

    @Test
    @Timeout(300)
    void theCommandsPrintWhatThePageShows(@TempDir Path home) throws IOException, InterruptedException {
        Path example = Files.createDirectories(home.resolve(".local/share/primed/workspace/Examples/SpinLock"));
        for (String file : List.of("SpinLock.tla", "SpinLock.cfg")) {
            Files.copy(ROOT.resolve("bundles/org.primed.workbench/examples/SpinLock/" + file), example.resolve(file));
        }
        int replayed = 0;
        for (MatchResult block : BLOCK.matcher(Files.readString(ROOT.resolve("docs/tutorial.md"))).results().toList()) {
            List<String> lines = block.group(2).lines().toList();
            if (block.group(1).equals("diff")) {
                edit(example.resolve("SpinLock.tla"), lines.get(0).substring(1), lines.get(1).substring(1));
            } else {
                replay(lines, home, replayed++ == 0 ? home : example);
            }
        }
        assertTrue(replayed > 0, "The tutorial has no console block");
    }

    private static void edit(Path file, String removed, String added) throws IOException {
        String text = Files.readString(file);
        assertTrue(text.contains(removed), "The spec lacks " + removed);
        Files.writeString(file, text.replace(removed, added));
    }

    /** A line of three dots stands for any lines. */
    private static void replay(List<String> lines, Path home, Path folder) throws IOException, InterruptedException {
        var script = new StringBuilder("java=(\"$@\"); primed() { \"${java[@]}\" org.primed.cli.Main \"$@\"; }\n");
        var expected = new ArrayList<String>();
        for (String line : lines) {
            if (line.startsWith(PROMPT)) {
                script.append(line.substring(PROMPT.length())).append('\n');
            } else {
                expected.add(line.equals("...") ? ">> any lines >>" : Pattern.quote(line));
            }
        }
        var command = new ArrayList<>(List.of("bash", "-c", script.toString(), "tutorial"));
        command.addAll(Ended.JAVA);
        var shell = new ProcessBuilder(command).directory(folder.toFile());
        shell.environment().put("HOME", home.toString());
        String output = Ended.run(shell).output();
        assertLinesMatch(expected, output.lines().toList(), output);
    }
}
