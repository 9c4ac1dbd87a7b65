package org.primed.language.internal.load;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.syntax.Parsed;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Unit;

/** The parsed text of a module, and its latest resolution. */
final class ModuleFile {
    private final Source source;
    private final Parsed<Unit.Module> parsed;
    private final Kind kind;
    private volatile @Nullable Resolution resolution;

    /** An APPENDED module follows the root's end line, in the same file. */
    enum Kind { OWN, SHIPPED, APPENDED }

    /** It holds for as long as each name in {@code imported} stands for the same module. */
    record Resolution(ResolvedModule module, Map<String, ResolvedModule> imported) { }

    ModuleFile(Source source, Parsed<Unit.Module> parsed, Kind kind) {
        this.source = source;
        this.parsed = parsed;
        this.kind = kind;
    }

    Source source() {
        return source;
    }

    Parsed<Unit.Module> parsed() {
        return parsed;
    }

    Kind kind() {
        return kind;
    }

    @Nullable Resolution resolution() {
        return resolution;
    }

    void remember(Resolution latest) {
        resolution = latest;
    }
}
