package org.primed.cli.internal.flags;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.primed.cli.UsageException;

class MemoryFlagsTest {
    @Test
    void fpmemIsAShareOfTheHeapOrASize() throws UsageException {
        assertEquals(Runtime.getRuntime().maxMemory() / 4, budget("-fpmem", "0.25"));
        assertEquals(300L << 20, budget("-fpmem", "300"));
        assertEquals(2_000_000_000L, budget("-fpmem", "2000000000"));
        assertEquals(2L << 30, budget("-memory", "2g"));
        assertThrows(UsageException.class, () -> budget("-fpmem", "0"));
    }

    private static long budget(String... arguments) throws UsageException {
        var flags = new Flags();
        new FlagReader(flags, Flag.ofCheck(), Path.of("")).read(List.of(arguments));
        return flags.options.memoryBudget;
    }
}
