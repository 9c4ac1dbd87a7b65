package org.primed.ui.model.internal.form;

import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.primed.model.Field;
import org.primed.model.Part;
import org.primed.ui.model.internal.edit.Lists;
import org.primed.ui.model.internal.run.Problem.Site;
import org.primed.ui.model.internal.widgets.Icon;
import org.primed.ui.model.internal.widgets.Kit;

/** Keeps one row of widgets for each entry of a list in the model. A row stays with its index, not with an entry. */
final class Rows {
    private Rows() {
    }

    /** {@code fill} makes a row's widgets; its messages come below them. */
    static void create(Form form, Composite parent, Part part, BiConsumer<Composite, Field> fill) {
        Kit kit = form.kit();
        Composite list = kit.group(parent, 1);
        form.onModel(list, model -> {
            int size = Lists.size(model, part);
            Control[] rows = list.getChildren();
            for (int i = size; i < rows.length; i++) {
                rows[i].dispose();
            }
            for (int i = rows.length; i < size; i++) {
                Composite row = kit.group(list, 1);
                fill.accept(row, new Field(part, i));
                form.messages(row, new Site.InField(new Field(part, i)));
            }
            kit.show(list, size > 0);
            if (size != rows.length) {
                kit.reflow();
            }
        });
    }

    static Control removeButton(Form form, Composite parent, Field field, Runnable afterwards) {
        ImageHyperlink remove = Kit.named(form.kit().toolkit().createImageHyperlink(parent, SWT.NONE),
                "Remove " + field.label());
        remove.setImage(Icon.REMOVE.image());
        remove.setToolTipText("Remove");
        // The link must outlive the event that it is handling.
        remove.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(_ -> remove.getDisplay().asyncExec(() -> {
            if (!remove.isDisposed()) {
                form.document().edit(model -> Lists.without(model, field));
                afterwards.run();
            }
        })));
        return remove;
    }
}
