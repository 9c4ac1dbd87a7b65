package org.primed.checker.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.primed.checker.Value;

class UserOverridesTest {
    private static final String MODULE = """
            EXTENDS Integers
            Twice(n) == 0
            a ++ b == 0
            Apply(F(_), x) == 0
            Next == 0
            Untouched == 5
            """;

    @TempDir
    Path folder;
    private Sandbox sandbox;

    @BeforeEach
    void load() throws IOException {
        Sandbox.writeModule(folder, "Fast", MODULE);
        sandbox = new Sandbox(folder, "EXTENDS Fast, Sequences\nI == INSTANCE Fast");
    }

    @Test
    void methodsReplaceDefinitions() throws Exception {
        compile("""
                @Overrides public static Value Twice(Value n) { return new Value.Int(2 * ((Value.Int) n).value()); }
                @Overrides("++") public static Value both(Value a, Value b) {
                    return new Value.FiniteSet(java.util.List.of(a, b));
                }
                @Overrides public static Value Apply(Operator f, Value x) { return f.apply(f.apply(x)); }
                public static Value Untouched() { return new Value.Int(0); }
                """);
        sandbox.assertValue("<<6, 8, {1, 2}, 9, 5>>",
                "<<Twice(3), I!Twice(4), 2 ++ 1, Apply(LAMBDA n : 3 * n, 1), Untouched>>");
        sandbox.assertFails("Apply(Head, <<>>)", "the empty sequence");
    }

    @Test
    void anImpureMethodIsCalledEachTime() throws Exception {
        compile("""
                static int calls;
                @Overrides(pure = false) public static Value Next() { return new Value.Int(++calls); }
                """);
        sandbox.assertValue("{1, 2, 3}", "{Next : n \\in 1 .. 3}");
    }

    @Test
    void classesAreFoundInJars() throws Exception {
        compile("@Overrides public static Value Next() { return new Value.Int(1); }");
        Path jar = folder.resolve("fast.jar");
        try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("Fast.class"));
            Files.copy(folder.resolve("Fast.class"), out);
        }
        sandbox.options.overridePath = List.of(jar);
        sandbox.assertValue("1", "Next");
    }

    @Test
    void aFailingMethodIsNamedWithItsLine() throws IOException {
        compile("""
                @Overrides public static Value Twice(Value n) { throw new IllegalArgumentException("too odd"); }
                @Overrides public static Value Next() { return null; }
                """);
        sandbox.assertFails("Twice(1)",
                "Fast.Twice failed: IllegalArgumentException (too odd) at line 2 of Fast.java.");
        sandbox.assertFails("Next", "Fast.Next failed: it returned null.");
    }

    @Test
    void aMethodThatDoesNotFitIsRefused() throws IOException {
        compile("""
                @Overrides public static Value Apply(Value f, Value x) { return x; }
                @Overrides public Value Twice(Value n) { return n; }
                """);
        sandbox.assertFails("Apply(Head, 1)", "must return a Value and take (Operator, Value)");
        sandbox.assertFails("Twice(1)", "must be a public static method");
    }

    @Test
    void aMisspeltNameIsRefused() throws IOException {
        compile("@Overrides public static Value twice(Value n) { return n; }");
        sandbox.assertFails("Twice(1)", "module Fast does not define twice");
    }

    @Test
    void aClassWithoutOverridesIsNeverRun() throws Exception {
        compile("static { if (true) { throw new IllegalStateException(); } }");
        sandbox.assertValue("0", "Twice(1)");
    }

    @Test
    void aDamagedClassIsRefused() throws IOException {
        Files.writeString(folder.resolve("Fast.class"), "not a class");
        sandbox.assertFails("Twice(1)", "Cannot load the Java overrides in Fast.class");
    }

    @Test
    void aClassForTlcIsSkippedWithAWarning() throws IOException {
        compile(Files.writeString(folder.resolve("IntValue.java"), "package tlc2.value; public class IntValue { }"));
        compile("public static tlc2.value.IntValue Twice(tlc2.value.IntValue n) { return n; }");
        Files.delete(folder.resolve("tlc2/value/IntValue.class"));
        var assuming = new Sandbox(folder, "EXTENDS Fast\nASSUME Twice(1) = 0");
        assertEquals(0, assuming.check("").exitStatus());
        assertEquals(1, assuming.warnings.stream().filter(text -> text.contains("written for TLC")).count());
    }

    private void compile(String members) throws IOException {
        compile(Files.writeString(folder.resolve("Fast.java"), "import org.primed.checker.Value; "
                + "import org.primed.checker.override.*; public class Fast {\n" + members + "}"));
    }

    private void compile(Path source) {
        String checker = Value.class.getProtectionDomain().getCodeSource().getLocation().getPath();
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none",
                "-d", folder.toString(), "-cp", checker + File.pathSeparator + folder, source.toString()));
    }
}
