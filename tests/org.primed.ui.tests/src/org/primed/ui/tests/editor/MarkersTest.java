package org.primed.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.custom.StyleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Ui;

@ExtendWith(CleanWorkbench.class)
class MarkersTest {
    private static final String BASE = Editing.module("Base", "VARIABLE x\nInit == x = 0\n");

    @Test
    void errorsComeAndGoWithoutSaving() {
        Path file = Editing.open("Base.tla", Map.of("Base.tla", BASE)).resolve("Base.tla");
        Editing.caretAfter("x = 0");
        Editing.type(" /\\ y");
        Editing.waitForProblem(file, "3: `y` is not defined");
        Editing.replace("/\\ y", "");
        Ui.waitFor(List.of(), () -> Editing.problems(file));
        assertEquals(BASE, Editing.read(file));
    }

    @Test
    void anUnsavedBufferReachesOtherModulesAndConfigsUntilItIsDiscarded() {
        Path folder = Editing.open("Top.tla", Map.of("Base.tla", BASE, "Base.cfg", "INIT Init\nNEXT Init\n",
                "Top.tla", Editing.module("Top", "EXTENDS Base\nStart == Init\n")));
        Folders.open(folder.resolve("Base.cfg"));
        Folders.open(folder.resolve("Base.tla"));
        Editing.replace("Init", "First");
        Editing.waitForProblem(folder.resolve("Top.tla"), "3: `Init` is not defined");
        Ui.waitUntil("the .cfg was marked", () -> Editing.problems(folder.resolve("Base.cfg")).stream()
                .anyMatch(problem -> problem.startsWith("1: `Init` is not defined")));
        Ui.page().closeEditor(Ui.page().getActiveEditor(), false);
        Ui.waitFor(List.of(), () -> Editing.problems(folder.resolve("Top.tla")));
    }

    @Test
    void aQuickFixMendsTheError() {
        Path file = Editing.open("M.tla", Map.of("M.tla", Editing.module("M", "Two == 1 + 1\n"))).resolve("M.tla");
        Editing.waitForProblem(file, "2: `+` needs");
        Editing.caretAfter("Two");
        Ui.command("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals");
        Editing.accept("Add Naturals to EXTENDS");
        assertEquals(Editing.module("M", "EXTENDS Naturals\nTwo == 1 + 1\n"), Editing.text());
        Ui.waitFor(List.of(), () -> Editing.problems(file));
    }

    @Test
    void namesAreColouredByMeaningAndFollowEdits() {
        Editing.open("Base.tla", Map.of("Base.tla", BASE));
        assertEquals(waitForColour("x\nInit"), colourAt("x = 0"));
        assertNotEquals(colourAt("VARIABLE"), colourAt("x = 0"));
        String variable = colourAt("x = 0");
        Editing.replace("VARIABLE", "CONSTANT");
        Ui.waitUntil("the use changed its colour", () -> !colourAt("x = 0").equals(variable));
        Editing.replace("CONSTANT", "(* CONSTANT");
        Ui.waitUntil("all became a comment", () -> colourAt("Init").equals(colourAt("0")));
    }

    private static String waitForColour(String piece) {
        Ui.waitUntil(piece + " was coloured", () -> !colourAt(piece).isEmpty());
        return colourAt(piece);
    }

    private static String colourAt(String piece) {
        StyleRange style = Editing.viewer().getTextWidget().getStyleRangeAtOffset(Editing.offsetOf(piece));
        return style == null || style.foreground == null ? "" : style.foreground.toString();
    }
}
