package org.primed.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.primed.language.internal.names.UnitNames;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

class LibraryTest {
    private final Loader loader = new Loader(List.of());

    @Test
    void theListNamesJustTheShippedFiles() throws IOException {
        Path folder = Path.of(System.getProperty("primed.root"),
                "bundles/org.primed.language/src/org/primed/language/library");
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(files.map(file -> file.getFileName().toString()).sorted().toList(),
                    Library.moduleNames().stream().map(name -> name + ".tla").sorted().toList());
        }
    }

    @TestFactory
    Stream<DynamicTest> eachModuleIsCleanAndDocumentsItsNames() {
        return Library.moduleNames().stream().map(name -> DynamicTest.dynamicTest(name, () -> {
            Specification specification = loader.load(Library.source(name));
            assertEquals(List.of(), specification.diagnostics());
            for (Unit unit : specification.root().syntax().units()) {
                for (Name defined : UnitNames.of(unit)) {
                    boolean isLocal = unit instanceof Unit.Definition definition && definition.isLocal();
                    assertTrue(isLocal || !specification.root().lookup(defined.text()).comment().isEmpty(),
                            defined.text());
                }
            }
        }));
    }

    @Test
    void theProofModulesCanBeExtendedTogether() {
        assertNotNull(Workspace.valid("EXTENDS TLAPS, FiniteSetTheorems, FunctionTheorems, SequenceTheorems").root()
                .lookup("NatInduction"));
    }
}
