package org.primed.ui.model.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.primed.model.Field;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.Setting;

/** Changed copies of the lists in a model. */
public final class Lists {
    private Lists() {
    }

    public static Model withFormula(Model model, Field field, UnaryOperator<Formula> change) {
        List<Formula> all = model.formulas(field.part());
        return model.withFormulas(field.part(), with(all, field.index(), change.apply(all.get(field.index()))));
    }

    public static Model withSetting(Model model, Field field, UnaryOperator<Setting> change) {
        List<Setting> all = model.settings(field.part());
        return model.withSettings(field.part(), with(all, field.index(), change.apply(all.get(field.index()))));
    }

    public static Model without(Model model, Field field) {
        Part part = field.part();
        return part.shape() == Part.Shape.FORMULAS
                ? model.withFormulas(part, without(model.formulas(part), field.index()))
                : model.withSettings(part, without(model.settings(part), field.index()));
    }

    /** The number of a part's fields. */
    public static int size(Model model, Part part) {
        return switch (part.shape()) {
            case TEXT -> 1;
            case FORMULAS -> model.formulas(part).size();
            case SETTINGS -> model.settings(part).size();
        };
    }

    /** An index outside the list appends. */
    public static <T> List<T> with(List<T> list, int index, T element) {
        var copy = new ArrayList<>(list);
        if (index < 0 || index >= list.size()) {
            copy.add(element);
        } else {
            copy.set(index, element);
        }
        return copy;
    }

    public static <T> List<T> plus(List<T> list, T element) {
        return with(list, -1, element);
    }

    private static <T> List<T> without(List<T> list, int index) {
        var copy = new ArrayList<>(list);
        copy.remove(index);
        return copy;
    }
}
