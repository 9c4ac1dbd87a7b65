package org.primed.checker.internal.library;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.runtime.Native;
import org.primed.checker.internal.value.EvalError;
import org.primed.checker.override.Overrides;
import org.primed.language.Module;
import org.primed.language.Specification;
import org.primed.language.term.Symbol.Definition;

/** Finds the user's Java methods that replace definitions: those of the class named like the module. */
final class UserOverrides {
    private final Specification specification;
    private final List<Path> path;
    private final Consumer<String> warnings;
    private final Map<String, Map<String, Method>> methodsByModule = new HashMap<>();
    private @Nullable ClassLoader loader;

    UserOverrides(Specification specification, List<Path> path, Consumer<String> warnings) {
        this.specification = specification;
        this.path = path;
        this.warnings = warnings;
    }

    synchronized @Nullable Native find(Definition definition) {
        Map<String, Method> methods = methodsByModule.get(definition.moduleName());
        if (methods == null) {
            methods = hasClass(definition.moduleName()) ? load(definition.moduleName()) : Map.of();
            methodsByModule.put(definition.moduleName(), methods);
        }
        Method method = methods.get(definition.name());
        return method == null ? null : JavaOverride.of(method, definition);
    }

    /** Far cheaper than a class loader, which most runs never need. */
    private boolean hasClass(String module) {
        for (Path entry : path) {
            if (Files.isRegularFile(entry) ? jarHas(entry, module + ".class")
                    : Files.isRegularFile(entry.resolve(module + ".class"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean jarHas(Path jar, String name) {
        try (var zip = new ZipFile(jar.toFile())) {
            return zip.getEntry(name) != null;
        } catch (IOException e) {
            throw new EvalError("Cannot look for Java overrides in " + jar + ": it is not a readable jar.");
        }
    }

    /** Runs none of the class's code: it may be no override at all, and merely share the module's name. */
    private Map<String, Method> load(String module) {
        try {
            Map<String, Method> methods = new HashMap<>();
            for (Method method : Class.forName(module, false, loader()).getDeclaredMethods()) {
                Overrides mark = method.getAnnotation(Overrides.class);
                if (mark != null) {
                    add(methods, module, mark.value().isEmpty() ? method.getName() : mark.value(), method);
                }
            }
            return methods;
        } catch (ClassNotFoundException | LinkageError | IOException e) {
            if (!String.valueOf(e.getMessage()).startsWith("tlc2/")) {
                throw new EvalError("Cannot load the Java overrides in " + module + ".class: " + e.getMessage() + ".");
            }
            warnings.accept(module + ".class is written for TLC's Java interface, and is not used. The definitions in "
                    + module + ".tla are evaluated instead; if they are only placeholders, port the class.");
            return Map.of();
        }
    }

    private void add(Map<String, Method> methods, String module, String name, Method method) {
        if (!defines(module, name)) {
            throw JavaOverride.unfit(method, "module " + module + " does not define " + name);
        }
        if (methods.put(name, method) != null) {
            throw JavaOverride.unfit(method, "another method overrides " + name + " too");
        }
    }

    private boolean defines(String moduleName, String name) {
        for (Module module : specification.modules()) {
            if (module.name().equals(moduleName) && module.lookup(name) instanceof Definition definition) {
                return definition.moduleName().equals(moduleName) && definition.original() == null;
            }
        }
        return false;
    }

    private ClassLoader loader() throws IOException {
        if (loader == null) {
            List<URL> urls = new ArrayList<>();
            for (Path entry : path) {
                urls.add(entry.toUri().toURL());
            }
            loader = new URLClassLoader(urls.toArray(new URL[0]), Overrides.class.getClassLoader());
        }
        return loader;
    }
}
