package org.primed.ui.model.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.model.Field;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.RunOption;
import org.primed.ui.model.internal.edit.FieldPlaces;
import org.primed.ui.model.internal.run.Problem.Site;

class AnalysisTest {
    private SpecFiles files;
    private Model model;

    @BeforeEach
    void writeSpec(@TempDir Path folder) throws IOException {
        files = new SpecFiles(folder);
        model = files.counter();
    }

    @Test
    void anErrorIsAtItsFieldAndItsRangeLeadsBackThere() throws IOException {
        Model wrong = model.withFormulas(Part.INVARIANTS, List.of(Formula.enabled("Small"), Formula.enabled("x < y")));
        Problem problem = refused(files.save(wrong));
        assertEquals(new Site.InField(new Field(Part.INVARIANTS, 1)), problem.site());
        assertEquals("y", problem.notice().range().text());
        assertEquals(new Field(Part.INVARIANTS, 1), FieldPlaces.of(problem.notice().range(), wrong).orElseThrow());
    }

    @Test
    void badFlagsAndBadSpecNamesHaveTheirOwnSites() throws IOException {
        assertEquals(new Site.InOption(RunOption.EXTRA_FLAGS),
                refused(files.save(model.withOption(RunOption.EXTRA_FLAGS, "-nonsense"))).site());
        assertEquals(new Site.InSpecName(), refused(files.save(model.withSpec("Gone.tla"))).site());
        assertEquals(new Site.InSpecName(), Analysis.of(model.withSpec("\0"), files.folder().resolve("M.tlamodel"),
                Specs.onDisk()).problems().getFirst().site());
    }

    @Test
    void errorsInFilesPointIntoThem() throws IOException {
        Path spec = files.folder().resolve("Counter.tla");
        Path config = files.write("Counter.cfg", "SPECIFICATION Spec\nINVARIANT Smal\n");
        assertEquals("Counter.cfg:2", refused(new Target(config, spec)).notice().place());
        files.write("Counter.tla", SpecFiles.COUNTER.replace("x < 3", "x < nothing"));
        assertEquals("Counter.tla:7", refused(files.save(model)).notice().place());
        assertEquals("M.tlamodel:1", refused(Target.model(files.write("M.tlamodel", "[1]"))).notice().place());
    }

    @Test
    void aBrokenTraceExpressionIsNotTheModelsProblem() throws IOException {
        Target target = files.save(model.withFormulas(Part.TRACE_EXPRESSIONS, List.of(Formula.enabled("x +"))));
        Analysis analysis = Analysis.of(target, Specs.onDisk());
        assertEquals(List.of(), analysis.problems());
        assertNotNull(analysis.plan());
    }

    @Test
    void flagsAloneDoNotLetASpecRunPrograms() throws IOException {
        assertFalse(files.save(model).asksToRunPrograms());
        Target target = files.save(model.withOption(RunOption.EXTRA_FLAGS, "-allowExec"));
        assertTrue(target.asksToRunPrograms());
        assertFalse(Analysis.of(target, Specs.onDisk()).plan().options().allowsExec);
    }

    private static Problem refused(Target target) {
        Analysis analysis = Analysis.of(target, Specs.onDisk());
        assertNull(analysis.plan());
        return analysis.problems().getFirst();
    }
}
