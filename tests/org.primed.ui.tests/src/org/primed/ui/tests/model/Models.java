package org.primed.ui.tests.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Text;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.ModelFile;
import org.primed.model.Part;
import org.primed.model.RunOption;
import org.primed.model.Setting;
import org.primed.model.Setting.Kind;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Menus;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

/** An opened folder with the specs of this package, and models of them. */
record Models(Path folder) {
    static Models create() {
        var files = new HashMap<String, String>();
        for (String name : List.of("Bank.tla", "Counter.tla", "Grid.tla")) {
            try (InputStream in = Models.class.getResourceAsStream(name)) {
                files.put(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new Models(Folders.create(Map.copyOf(files)));
    }

    static Model counter(int limit) {
        return of("Counter.tla", Setting.of("N", Kind.EXPRESSION, Integer.toString(limit)));
    }

    static Model grid(int side) {
        return of("Grid.tla", Setting.of("N", Kind.EXPRESSION, Integer.toString(side)));
    }

    /** No test outlasts its search. */
    static Model endless() {
        return grid(100_000).withOption(RunOption.WORKERS, 1L);
    }

    static Model bank() {
        return of("Bank.tla", Setting.of("Clients", Kind.MODEL_VALUES, "{ann, bob}"),
                Setting.of("Funds", Kind.EXPRESSION, "2"))
                .withSettings(Part.OVERRIDES, List.of(Setting.of("Amounts", Kind.EXPRESSION, "1..Funds")));
    }

    static Model checking(Model model, Part part, String... formulas) {
        return model.withFormulas(part, List.of(formulas).stream().map(Formula::enabled).toList());
    }

    /** Writes a file as another program would, and lets the workspace notice. */
    Path write(String name, String text) {
        try {
            Path file = Files.writeString(folder.resolve(name), text);
            Folders.fileAt(folder.resolve("Bank.tla")).getParent().refreshLocal(IResource.DEPTH_ONE, null);
            Folders.fileAt(file).touch(null);
            return file;
        } catch (IOException | CoreException e) {
            throw new AssertionError(e);
        }
    }

    String text(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Model saved(String name) {
        try {
            return ModelFile.read(folder.resolve(name + ModelFile.EXTENSION));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    ModelForm open(String name, Model model) {
        write(name + ModelFile.EXTENSION, ModelFile.toText(model));
        return open(name);
    }

    ModelForm open(String name) {
        Folders.open(folder.resolve(name + ModelFile.EXTENSION));
        return ModelForm.active();
    }

    /** Model > New Model, on a spec. */
    ModelForm newModel(String spec, String name) {
        Folders.open(folder.resolve(spec));
        named("New Model", "New Model...", name);
        return ModelForm.active();
    }

    /** Chooses an item of the Model menu, and gives its dialog a name. */
    static void named(String title, String item, String name) {
        Dialogs.answering(title, () -> Menus.choose(Menus.bar(), "Model", item), dialog -> {
            Widgets.find(dialog, Text.class).setText(name);
            Widgets.click(dialog, "OK");
        });
        Ui.settle();
    }

    private static Model of(String spec, Setting... constants) {
        return Model.of(spec).withBehaviour(Model.Behaviour.FORMULA).withText(Part.SPECIFICATION, "Spec")
                .withSettings(Part.CONSTANTS, List.of(constants));
    }
}
