package org.primed.language.internal.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.primed.language.SourceProvider;
import org.primed.syntax.Diagnostic;
import org.primed.syntax.Parsed;
import org.primed.syntax.Parser;
import org.primed.syntax.Source;
import org.primed.syntax.tree.Unit;

/** Finds the files of the modules that one root uses. */
public final class ModuleSearch {
    private final Source root;
    private final List<Path> folders = new ArrayList<>();
    private final SourceProvider provider;
    private final ModuleCache cache;
    private final ModuleFile rootFile;
    private final Map<String, ModuleFile> appended = new HashMap<>();

    public ModuleSearch(Source root, List<Path> libraryPath, SourceProvider provider, ModuleCache cache) {
        this.root = root;
        this.provider = provider;
        this.cache = cache;
        Path path = root.path();
        if (path != null) {
            folders.add(path.resolveSibling(""));
        }
        folders.addAll(libraryPath);
        rootFile = cache.parse(root);
        if (root.text().indexOf("MODULE", rootFile.parsed().tree().range().end()) >= 0) {
            findAppended();
        }
    }

    ModuleFile rootFile() {
        return rootFile;
    }

    ModuleCache cache() {
        return cache;
    }

    @Nullable ModuleFile find(String name) throws IOException {
        for (Path folder : folders) {
            Source source = provider.read(folder.resolve(name + ".tla"));
            if (source != null) {
                return cache.parse(cache.known(source));
            }
        }
        ModuleFile file = appended.get(name);
        return file != null ? file : cache.shipped(name);
    }

    /** Each gets only the diagnostics of its own text, so that one that is not used troubles nobody. */
    private void findAppended() {
        Parsed<List<Unit.Module>> all = Parser.modules(root);
        for (int i = 1; i < all.tree().size(); i++) {
            Unit.Module module = all.tree().get(i);
            List<Diagnostic> own = all.diagnostics().stream().filter(found ->
                    module.range().start() <= found.range().start() && found.range().start() <= module.range().end())
                    .toList();
            appended.putIfAbsent(module.name().text(),
                    new ModuleFile(root, new Parsed<>(module, own, all.comments()), ModuleFile.Kind.APPENDED));
        }
    }
}
