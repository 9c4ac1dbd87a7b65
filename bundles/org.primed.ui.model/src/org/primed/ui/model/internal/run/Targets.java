package org.primed.ui.model.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.primed.model.ModelFile;
import org.primed.model.config.Config;
import org.primed.syntax.FileException;
import org.primed.syntax.TextFile;

/** Finds what Run may mean on a file. */
public final class Targets {
    public static final String SPEC = ".tla";
    public static final String CONFIG = ".cfg";

    private Targets() {
    }

    public static boolean isRunnable(Path file) {
        return Stream.of(SPEC, CONFIG, ModelFile.EXTENSION).anyMatch(file.toString()::endsWith);
    }

    /** The likeliest first. */
    public static List<Target> of(Path file) throws FileException {
        if (file.toString().endsWith(ModelFile.EXTENSION)) {
            return List.of(Target.model(file));
        }
        return file.toString().endsWith(CONFIG) ? ofConfig(file) : ofSpec(file);
    }

    private static List<Target> ofConfig(Path config) throws FileException {
        Path namesake = sibling(config, SPEC);
        List<Path> specs = Files.isRegularFile(namesake) ? List.of(namesake) : beside(config, SPEC);
        return specs.stream().sorted(Comparator.comparingInt(spec -> -kinship(config, spec)))
                .map(spec -> new Target(config, spec)).toList();
    }

    private static List<Target> ofSpec(Path spec) throws FileException {
        var targets = new ArrayList<Target>();
        if (Config.embeddedIn(TextFile.read(spec).source(spec), Target.stem(spec)) != null) {
            targets.add(new Target(spec, spec));
        }
        List<Path> specs = beside(spec, SPEC);
        for (Path config : beside(spec, CONFIG)) {
            Path namesake = sibling(config, SPEC);
            if (namesake.equals(spec)) {
                targets.addFirst(new Target(config, spec));
            } else if (Target.stem(config).equals("MC" + Target.stem(spec)) && specs.contains(namesake)) {
                targets.add(new Target(config, namesake));
            } else if (specs.stream().allMatch(other -> kinship(config, other) <= kinship(config, spec))) {
                targets.add(new Target(config, spec));
            }
        }
        ModelFile.in(spec.resolveSibling("")).stream().filter(model -> checks(model, spec)).map(Target::model)
                .forEach(targets::add);
        return targets;
    }

    /** How strongly a configuration's name points to a spec: {@code ClockSmall.cfg} belongs to {@code Clock.tla}. */
    private static int kinship(Path config, Path spec) {
        return Target.stem(config).contains(Target.stem(spec)) ? Target.stem(spec).length() : 0;
    }

    private static boolean checks(Path model, Path spec) {
        try {
            return ModelFile.specOf(model, ModelFile.read(model)).equals(spec);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Path sibling(Path file, String extension) {
        return file.resolveSibling(Target.stem(file) + extension);
    }

    private static List<Path> beside(Path file, String extension) throws FileException {
        return in(file.resolveSibling(""), extension);
    }

    public static List<Path> in(Path folder, String extension) throws FileException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension) && Files.isRegularFile(file)).sorted()
                    .toList();
        } catch (IOException failure) {
            throw new FileException("read", folder, failure);
        }
    }
}
