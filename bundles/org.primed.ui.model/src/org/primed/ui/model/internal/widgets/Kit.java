package org.primed.ui.model.internal.widgets;

import java.util.Arrays;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;

/** Makes the widgets of one form, so that all forms look alike. */
public final class Kit {
    static final int SECTION_GAP = 14;

    private final FormToolkit toolkit;
    private final Composite body;
    private final Runnable afterLayout;
    private boolean reflowPending;

    public record Columns(Composite left, Composite right) { }

    public Kit(FormToolkit toolkit, ScrolledForm form) {
        // The dark theme misses a form's own body, so a composite of ours covers it.
        this(toolkit, toolkit.createComposite(form.getBody()), () -> form.reflow(true));
        // A scroll bar that hides would leave no sign of the sections below.
        form.setScrollbarsMode(SWT.NONE);
        form.getBody().setLayout(new FillLayout());
        body.setData("org.eclipse.e4.ui.css.id", "primedForm");
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, SECTION_GAP).applyTo(body);
    }

    /** For widgets that do not scroll. {@code afterLayout} makes room for the body when its size may have changed. */
    public Kit(FormToolkit toolkit, Composite body, Runnable afterLayout) {
        this.toolkit = toolkit;
        this.body = body;
        this.afterLayout = afterLayout;
    }

    public Composite body() {
        return body;
    }

    public FormToolkit toolkit() {
        return toolkit;
    }

    /** Fills its cell, and asks for little width: so text wraps, and the form never scrolls sideways. */
    public static GridDataFactory wide() {
        return GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).grab(true, false).hint(60, SWT.DEFAULT);
    }

    public Columns columns(Composite parent) {
        Composite both = toolkit.createComposite(parent);
        both.setLayout(new ColumnsLayout());
        wide().applyTo(both);
        var columns = new Columns(toolkit.createComposite(both), toolkit.createComposite(both));
        GridLayoutFactory.fillDefaults().spacing(0, SECTION_GAP).applyTo(columns.left());
        GridLayoutFactory.fillDefaults().spacing(0, SECTION_GAP).applyTo(columns.right());
        return columns;
    }

    /** The content of a new section. {@code hint} may be empty. */
    public Composite section(Composite parent, String title, String hint) {
        Section section = toolkit.createSection(parent, Section.TITLE_BAR | Section.NO_TITLE_FOCUS_BOX);
        section.setText(title);
        section.marginWidth = 0;
        section.clientVerticalSpacing = 6;
        wide().applyTo(section);
        Composite content = toolkit.createComposite(section);
        GridLayoutFactory.fillDefaults().margins(6, 0).spacing(6, 5).applyTo(content);
        section.setClient(content);
        if (!hint.isEmpty()) {
            hint(content, hint);
        }
        return content;
    }

    public Composite group(Composite parent, int columns) {
        Composite group = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(group);
        wide().applyTo(group);
        return group;
    }

    public Label label(Composite parent, String text) {
        return toolkit.createLabel(parent, text);
    }

    /** A label for the first line of the field to its right. */
    public Label caption(Composite parent, String text) {
        Label caption = label(parent, text);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 5).applyTo(caption);
        return caption;
    }

    /** A row for links, which wraps. */
    public Composite links(Composite parent) {
        Composite links = toolkit.createComposite(parent);
        RowLayoutFactory.fillDefaults().spacing(12).applyTo(links);
        wide().applyTo(links);
        return links;
    }

    public Label hint(Composite parent, String text) {
        Label hint = Tint.MUTED.apply(new Label(parent, SWT.WRAP));
        hint.setText(text);
        wide().applyTo(hint);
        return hint;
    }

    /** Bold, and larger than usual by {@code points}. {@code style} is WRAP or NONE. */
    public Label heading(Composite parent, int points, int style) {
        Label heading = Tint.TEXT.apply(new Label(parent, style));
        FontDescriptor font = JFaceResources.getDialogFontDescriptor().setStyle(SWT.BOLD).increaseHeight(points);
        heading.setFont(JFaceResources.getResources().create(font));
        heading.addDisposeListener(_ -> JFaceResources.getResources().destroy(font));
        wide().applyTo(heading);
        return heading;
    }

    /** {@code style} is CHECK, RADIO or PUSH. */
    public Button button(Composite parent, String text, int style, Consumer<Boolean> selected) {
        Button button = toolkit.createButton(parent, text, style);
        button.addSelectionListener(SelectionListener.widgetSelectedAdapter(_ ->
                selected.accept(button.getSelection())));
        return button;
    }

    public Combo choice(Composite parent, String name, Consumer<Integer> chosen, String... items) {
        var combo = named(new Combo(parent, SWT.READ_ONLY), name);
        combo.setItems(items);
        combo.addSelectionListener(SelectionListener.widgetSelectedAdapter(_ -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(combo.getSelectionIndex());
            }
        }));
        // Scrolling the form past a choice must not change it.
        combo.addListener(SWT.MouseWheel, event -> event.doit = combo.isFocusControl());
        toolkit.adapt(combo, true, false);
        return combo;
    }

    public Hyperlink link(Composite parent, String text, Runnable followed) {
        Hyperlink link = Tint.BLUE.apply(toolkit.createHyperlink(parent, text, SWT.NONE));
        link.addListener(SWT.MouseEnter, _ -> link.setForeground(Tint.BLUE.on(link)));
        link.addListener(SWT.MouseExit, _ -> link.setForeground(Tint.BLUE.on(link)));
        link.setUnderlined(false);
        link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(_ -> followed.run()));
        return link;
    }

    /** Gives a control the name that screen readers speak. */
    public static <C extends Control> C named(C control, String name) {
        if (control.getData("name") == null) {
            control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event ->
                    event.result = (String) control.getData("name")));
        }
        control.setData("name", name);
        return control;
    }

    /** A hidden control takes no room. */
    public void show(Control control, boolean shown) {
        if (control.getVisible() == shown) {
            return;
        }
        if (control.getParent().getLayout() instanceof RowLayout) {
            RowDataFactory.swtDefaults().exclude(!shown).applyTo(control);
        } else if (control.getLayoutData() instanceof GridData data) {
            data.exclude = !shown;
        } else {
            GridDataFactory.swtDefaults().exclude(!shown).applyTo(control);
        }
        control.setVisible(shown);
        reflow();
    }

    /** Keeps the focus, which GTK takes from a choice that is empty for a moment. */
    public static void setItems(Combo combo, String... items) {
        if (!Arrays.equals(items, combo.getItems())) {
            boolean focused = combo.isFocusControl();
            combo.setItems(items);
            if (focused) {
                combo.setFocus();
            }
        }
    }

    /** For text whose size may change. */
    public void setText(Label label, String text) {
        String literal = text.replace("&", "&&");
        if (!label.getText().equals(literal)) {
            label.setText(literal);
            reflow();
        }
    }

    /** Makes a text as tall as its content, within limits. */
    public void fitHeight(StyledText text, int minLines, int maxLines) {
        int lines = text.getLineCount();
        int content = lines >= maxLines || text.getClientArea().width <= 0 ? lines * text.getLineHeight()
                : text.getLinePixel(lines) - text.getLinePixel(0);
        int height = Math.clamp(content, minLines * text.getLineHeight(), maxLines * text.getLineHeight());
        if (text.getLayoutData() instanceof GridData data && data.heightHint != height) {
            data.heightHint = height;
            reflow();
        }
    }

    /** Lays the form out again soon, and once for any number of calls. */
    public void reflow() {
        if (!reflowPending) {
            reflowPending = true;
            body.getDisplay().asyncExec(() -> {
                reflowPending = false;
                if (!body.isDisposed()) {
                    body.layout(true, true);
                    afterLayout.run();
                }
            });
        }
    }
}
