package org.primed.ui.model.internal.parts;

import java.util.function.Consumer;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.ui.model.internal.edit.ModelDocument;
import org.primed.ui.model.internal.form.Form;
import org.primed.ui.model.internal.form.Validator;
import org.primed.ui.model.internal.run.Problem.Site;
import org.primed.ui.model.internal.widgets.Kit;

/** One page of the model editor, whose widgets are made when it is first shown. */
final class ModelPage extends FormPage {
    private final Page page;
    private final ModelDocument document;
    private final Validator validator;
    private final Consumer<Form> fill;
    private @Nullable Form form;

    ModelPage(FormEditor editor, Page page, ModelDocument document, Validator validator, Consumer<Form> fill) {
        super(editor, page.name(), " " + page.title() + " ");
        this.page = page;
        this.document = document;
        this.validator = validator;
        this.fill = fill;
    }

    void reveal(Site site, @Nullable Range range) {
        if (form != null) {
            form.reveal(site, range);
        }
    }

    @Override
    protected void createFormContent(IManagedForm managed) {
        page.offerHelp(managed.getForm());
        form = new Form(new Kit(managed.getToolkit(), managed.getForm()), document, validator);
        fill.accept(form);
    }
}
