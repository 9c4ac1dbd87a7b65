package org.primed.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.primed.model.internal.toolbox.LaunchConversion;
import org.primed.model.internal.toolbox.LaunchFile;
import org.primed.syntax.FileException;

/**
 * The models of a TLA+ Toolbox folder {@code Spec.toolbox}, which is only read. Each warning is a sentence about a
 * model that could not be read, or a setting that was left out.
 */
public record ToolboxImport(Path spec, List<Named> models, List<String> warnings) {
    public record Named(String name, Model model) { }

    public static ToolboxImport read(Path folder) throws FileException {
        Path absolute = folder.toAbsolutePath().normalize();
        var warnings = new ArrayList<String>();
        List<Path> launchFiles = launchFiles(absolute);
        Path spec = rootModule(absolute, warnings);
        var models = new ArrayList<Named>();
        for (Path file : launchFiles) {
            String base = String.valueOf(file.getFileName()).replaceFirst("\\.launch$", "");
            String name = base.substring(base.contains("___") ? base.indexOf("___") + "___".length() : 0);
            try {
                models.add(new Named(name, LaunchConversion.convert(LaunchFile.read(file),
                        String.valueOf(spec.getFileName()), warning -> warnings.add(name + ": " + warning))));
            } catch (FileException failure) {
                warnings.add(failure.getMessage());
            }
        }
        return new ToolboxImport(spec, List.copyOf(models), List.copyOf(warnings));
    }

    /** Writes each model beside the spec, under a name that no other has, and returns the files. */
    public List<Path> save() throws FileException {
        var files = new ArrayList<Path>();
        for (Named named : models) {
            // Specs that share a folder often have models of one name.
            boolean isTaken = Files.exists(spec.resolveSibling(named.name() + ModelFile.EXTENSION));
            String prefix = isTaken ? String.valueOf(spec.getFileName()).replaceFirst("\\.tla$", "_") : "";
            Path file = ModelFile.unused(spec.resolveSibling(""), prefix + named.name());
            ModelFile.write(file, named.model());
            files.add(file);
        }
        return files;
    }

    /** Without the copies that the Toolbox makes for each run. */
    private static List<Path> launchFiles(Path folder) throws FileException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".launch"))
                    .filter(file -> !file.toString().matches(".*_SnapShot_\\d+\\.launch")).sorted().toList();
        } catch (IOException failure) {
            throw new FileException("read", folder, failure);
        }
    }

    /** The folder's name gives the spec, unless its settings name another file that lies beside it. */
    private static Path rootModule(Path folder, List<String> warnings) {
        String project = String.valueOf(folder.getFileName()).replaceFirst("\\.toolbox$", "");
        Path spec = folder.resolveSibling(project + ".tla");
        Path settings = folder.resolve(".settings/org.lamport.tla.toolbox.prefs");
        if (Files.isRegularFile(settings)) {
            try (InputStream in = Files.newInputStream(settings)) {
                var properties = new Properties();
                properties.load(in);
                // Old projects hold an absolute path, often of another machine.
                String name = properties.getProperty("ProjectRootFile", "").replaceFirst(".*[/\\\\]", "");
                spec = Files.isRegularFile(folder.resolveSibling(name)) ? folder.resolveSibling(name) : spec;
            } catch (IOException | IllegalArgumentException failure) {
                warnings.add("Cannot read " + settings + ", so the spec is taken to be " + spec.getFileName() + ".");
            }
        }
        if (!Files.exists(spec)) {
            warnings.add("The spec " + spec + " is missing.");
        }
        return spec;
    }
}
