package org.primed.assist;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.primed.assist.internal.diagnose.ConfigFindings;
import org.primed.assist.internal.diagnose.ModuleFindings;
import org.primed.assist.internal.names.Mentions;
import org.primed.assist.internal.text.Texts;
import org.primed.assist.internal.text.Tokens;
import org.primed.language.Library;
import org.primed.language.Loader;
import org.primed.language.SourceProvider;
import org.primed.language.Specification;
import org.primed.model.config.Config;
import org.primed.pluscal.PlusCal;
import org.primed.pluscal.TranslatorOptions;
import org.primed.syntax.Range;
import org.primed.syntax.Source;
import org.primed.syntax.Token;

/** Makes snapshots. It remembers the modules that have not changed, and may be shared between threads. */
public final class Analyser {
    private final List<Path> libraryPath;
    private final SourceProvider files;
    private final Loader loader;
    private final Loader trialLoader;
    private final TranslatorOptions translatorOptions;
    private Map<Path, Source> trialTexts = Map.of();

    /** {@code files} stands the unsaved buffers in for their files. */
    public Analyser(List<Path> libraryPath, SourceProvider files, TranslatorOptions translatorOptions) {
        this.libraryPath = List.copyOf(libraryPath);
        this.files = files;
        this.translatorOptions = translatorOptions;
        loader = new Loader(libraryPath, files);
        trialLoader = new Loader(libraryPath,
                file -> trialTexts.get(Texts.normal(file)) instanceof Source changed ? changed : files.read(file));
    }

    /** The folders that TLA_LIBRARY and the JVM's {@code -DTLA-Library} name, as for a check. */
    public static List<Path> libraryPath(Map<String, String> environment) {
        return Stream.of(environment.getOrDefault("TLA_LIBRARY", ""), System.getProperty("TLA-Library", ""))
                .flatMap(folders -> Stream.of(folders.split(File.pathSeparator))).filter(folder -> !folder.isBlank())
                .map(Path::of).toList();
    }

    /** A source whose name ends in {@code .cfg} is a configuration, and any other a module. */
    public Snapshot analyse(Source source) {
        return isConfig(source) ? analyseConfig(source) : analyseModule(source);
    }

    static boolean isConfig(Source source) {
        return source.name().toLowerCase(Locale.ROOT).endsWith(".cfg");
    }

    Specification load(Source root) {
        return loader.load(root);
    }

    /** Loads a root as it would be with other text in some files. A second loader keeps the first one's memory. */
    synchronized Specification loadWith(Map<Path, Source> changed, Source root) {
        trialTexts = changed;
        return trialLoader.load(root);
    }

    /** The readable files with an extension in the folders of some sources. */
    List<Source> beside(List<Source> sources, String extension) {
        return sources.stream().flatMap(Analyser::folderOf).distinct()
                .flatMap(folder -> list(folder, extension).stream()).flatMap(this::read).toList();
    }

    /** The modules that a source can extend. */
    List<String> moduleNames(Source source) {
        Stream<String> own = Stream.concat(folderOf(source), libraryPath.stream())
                .flatMap(folder -> list(folder, ".tla").stream())
                .map(file -> stem(String.valueOf(file.getFileName())));
        return Stream.concat(own, Library.moduleNames().stream()).distinct()
                .filter(name -> !name.equals(source.moduleName())).toList();
    }

    Stream<Source> read(Path file) {
        try {
            return Stream.ofNullable(files.read(file));
        } catch (IOException unreadable) {
            return Stream.empty();
        }
    }

    private Snapshot analyseModule(Source source) {
        Specification specification = load(source);
        Range algorithm = PlusCal.algorithmRange(source).orElse(null);
        List<Token> tokens = Tokens.of(source, algorithm);
        return new Snapshot(source, specification, null, tokens, algorithm,
                Mentions.inModule(specification, tokens, algorithm),
                ModuleFindings.of(specification, translatorOptions));
    }

    private Snapshot analyseConfig(Source source) {
        Config config = Config.parse(source);
        Path path = source.path();
        Optional<Specification> namesake = Stream.ofNullable(path)
                .flatMap(own -> read(own.resolveSibling(stem(source.name()) + ".tla"))).map(this::load).findFirst();
        Specification specification = namesake.or(() -> ConfigFindings.likeliest(config,
                beside(List.of(source), ".tla").stream().map(this::load).toList())).orElse(null);
        return new Snapshot(source, specification, config, List.of(), null,
                specification == null ? List.of() : Mentions.inConfig(config, specification),
                ConfigFindings.of(config, specification, namesake.isPresent()));
    }

    private static Stream<Path> folderOf(Source source) {
        return Stream.ofNullable(source.path()).map(file -> Texts.normal(file).resolveSibling(""));
    }

    private static String stem(String fileName) {
        return fileName.substring(0, fileName.lastIndexOf('.'));
    }

    private static List<Path> list(Path folder, String extension) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> file.toString().endsWith(extension)).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }
}
