package org.primed.ui.model.internal.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.primed.model.Field;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.syntax.Range;
import org.primed.ui.model.internal.edit.Lists;
import org.primed.ui.model.internal.edit.ModelDocument;
import org.primed.ui.model.internal.run.Problem.Site;
import org.primed.ui.model.internal.widgets.Kit;
import org.primed.ui.model.internal.widgets.MessageLine;

/** Binds the widgets of a page or dialog to a document: they show its model, edit it, and show its problems. */
public final class Form {
    private final Kit kit;
    private final ModelDocument document;
    private final Validator validator;
    private final List<Runnable> modelListeners = new ArrayList<>();
    private final List<Runnable> problemListeners = new ArrayList<>();
    private final Map<Site, Consumer<@Nullable Range>> places = new HashMap<>();
    private boolean showing;

    public Form(Kit kit, ModelDocument document, Validator validator) {
        this.kit = kit;
        this.document = document;
        this.validator = validator;
        document.onChange(() -> tell(modelListeners));
        validator.onResult(() -> tell(problemListeners));
    }

    public Kit kit() {
        return kit;
    }

    /** Puts the focus at a site, if it is in this form. */
    public void reveal(Site site, @Nullable Range range) {
        places.getOrDefault(site, _ -> { }).accept(range);
    }

    ModelDocument document() {
        return document;
    }

    Model model() {
        return document.model();
    }

    Validator validator() {
        return validator;
    }

    /** Calls the listener now and after each change, for as long as the widget lives. */
    void onModel(Widget owner, Consumer<Model> listener) {
        listen(modelListeners, owner, () -> listener.accept(model()));
    }

    void onProblems(Widget owner, Runnable listener) {
        listen(problemListeners, owner, listener);
    }

    void place(Widget owner, Site site, Consumer<@Nullable Range> focus) {
        places.put(site, focus);
        owner.addDisposeListener(_ -> places.remove(site, focus));
    }

    /** For a text widget's listener, which also hears of the text that the form itself puts there. */
    void typed(Object field, Function<Model, Model> change) {
        if (!showing) {
            document.type(field, change::apply);
        }
    }

    /** The input of a TLA+ field. An entry of a list must be disposed of as soon as the list has lost it. */
    TlaInput input(Composite parent, Field field, int minLines) {
        var input = new TlaInput(kit, parent, field.label(), minLines, validator::scope);
        var site = new Site.InField(field);
        onModel(input.control(), model -> input.setText(model.text(field)));
        input.onChange(() -> typed(field, model -> withText(model, field, input.text())));
        onProblems(input.control(), () -> input.underline(validator.at(site)));
        place(input.control(), site, input::select);
        return input;
    }

    /** An input with its messages below it. */
    TlaInput field(Composite parent, Part part, int minLines) {
        TlaInput input = input(parent, Field.of(part), minLines);
        messages(parent, new Site.InField(Field.of(part)));
        return input;
    }

    void messages(Composite parent, Site site) {
        var line = new MessageLine(kit, parent);
        onProblems(parent, () -> line.show(validator.at(site)));
    }

    /** A field of plain text. */
    Text text(Composite parent, String name, int style, Function<Model, String> read,
            BiFunction<Model, String, Model> write) {
        Text text = Kit.named(kit.toolkit().createText(parent, "", style | SWT.BORDER), name);
        Kit.wide().applyTo(text);
        onModel(text, model -> {
            if (!write.apply(model, text.getText().replace("\r\n", "\n")).equals(model)) {
                text.setText(read.apply(model));
            }
        });
        text.addModifyListener(_ -> typed(text, model -> write.apply(model, text.getText().replace("\r\n", "\n"))));
        return text;
    }

    Button check(Composite parent, String label, Function<Model, Boolean> read,
            BiFunction<Model, Boolean, Model> write) {
        Button box = kit.button(parent, label, SWT.CHECK, on -> document.edit(model -> write.apply(model, on)));
        onModel(box, model -> box.setSelection(read.apply(model)));
        return box;
    }

    /** Selected while {@code read} gives {@code value}. */
    <T> Button radio(Composite parent, String label, T value, Function<Model, T> read,
            BiFunction<Model, T, Model> write) {
        Button radio = kit.button(parent, label, SWT.RADIO, on -> {
            if (on) {
                document.edit(model -> write.apply(model, value));
            }
        });
        onModel(radio, model -> radio.setSelection(read.apply(model).equals(value)));
        return radio;
    }

    void showWhen(Control control, Function<Model, Boolean> condition) {
        onModel(control, model -> kit.show(control, condition.apply(model)));
    }

    private void listen(List<Runnable> listeners, Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addDisposeListener(_ -> listeners.remove(listener));
        show(listener);
    }

    /** One listener may dispose of the widgets of later ones. */
    private void tell(List<Runnable> listeners) {
        List.copyOf(listeners).forEach(listener -> {
            if (listeners.contains(listener)) {
                show(listener);
            }
        });
    }

    private void show(Runnable listener) {
        boolean before = showing;
        showing = true;
        try {
            listener.run();
        } finally {
            showing = before;
        }
    }

    private static Model withText(Model model, Field field, String text) {
        Part part = field.part();
        return switch (part.shape()) {
            case TEXT -> model.withText(part, text);
            case FORMULAS -> Lists.withFormula(model, field, old -> new Formula(text, old.enabled()));
            case SETTINGS -> Lists.withSetting(model, field, old -> old.with(old.kind(), text));
        };
    }
}
