package org.primed.ui.model.internal.edit;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.primed.model.ModelFile;
import org.primed.syntax.FileException;

/** Names for models. */
public final class ModelNames {
    private ModelNames() {
    }

    /** The name as typed, without white space around it or an extension. */
    public static String clean(String typed) {
        String name = typed.strip();
        return name.endsWith(ModelFile.EXTENSION) ? name.substring(0, name.length() - ModelFile.EXTENSION.length())
                : name;
    }

    /** Why a new model in this folder cannot have the name; null if it can. */
    public static @Nullable String objection(Path folder, String typed) {
        String name = clean(typed);
        try {
            return ModelFile.name(ModelFile.unused(folder, name)).equals(name) ? null
                    : "There is a model of this name already.";
        } catch (FileException | InvalidPathException unfit) {
            return name.isEmpty() ? "Enter a name." : "A name cannot contain any of / \\ : * ? \" < > |";
        }
    }
}
