package org.primed.ui.proof.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.primed.language.Specification;
import org.primed.proof.Ending;
import org.primed.proof.Row;
import org.primed.proof.Rule;
import org.primed.ui.editor.TlaField;

/** The assumptions, cases and goal of a decomposition, each with its button. */
final class RowList {
    private static final int BUTTON_WIDTH = 56;

    private final ScrolledComposite scroller;
    private final Specification specification;
    private final Consumer<Row> split;
    private final Consumer<Button> watch;

    /** {@code watch} is given each button that writes the proof, whose data is its {@link Ending}. */
    RowList(Composite parent, Specification specification, Consumer<Row> split, Consumer<Button> watch) {
        this.specification = specification;
        this.split = split;
        this.watch = watch;
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
    }

    void show(List<Row> rows, List<Ending> endings) {
        Control old = scroller.getContent();
        Composite grid = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 4).extendedMargins(0, 8, 0, 0).applyTo(grid);
        Row.Kind kind = null;
        for (Row row : rows) {
            if (row.kind() != kind) {
                startSection(grid, row.kind(), kind == null, endings);
                kind = row.kind();
            }
            addRow(grid, row, row.kind() == Row.Kind.GOAL && endings.contains(Ending.CONJUNCTS));
        }
        Control[] buttons = Arrays.stream(grid.getChildren()).filter(Button.class::isInstance).toArray(Control[]::new);
        grid.setTabList(buttons);
        scroller.setContent(grid);
        scroller.setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        if (old != null) {
            old.dispose();
        }
        grid.layout();
        scroller.setOrigin(0, grid.getSize().y);
    }

    /** On the last button, which is the nearest to the goal. */
    void setFocus() {
        Control[] buttons = ((Composite) scroller.getContent()).getTabList();
        if (buttons.length > 0) {
            buttons[buttons.length - 1].setFocus();
        }
    }

    private void startSection(Composite grid, Row.Kind kind, boolean isFirst, List<Ending> endings) {
        GridDataFactory wide = GridDataFactory.fillDefaults().span(3, 1).indent(0, isFirst ? 0 : 8);
        if (isFirst && kind != Row.Kind.GOAL) {
            wide.applyTo(Controls.heading(grid, "ASSUME"));
        }
        if (kind == Row.Kind.CREATED) {
            wide.copy().hint(1, 5).indent(0, 0).applyTo(dashedLine(grid));
        } else if (kind == Row.Kind.CASE) {
            Button write = writeButton(grid, "P", Ending.CASES);
            write.setEnabled(endings.contains(Ending.CASES));
            GridDataFactory.swtDefaults().span(2, 1).applyTo(Controls.heading(grid, "One of these cases"));
        } else if (kind == Row.Kind.GOAL) {
            wide.applyTo(Controls.heading(grid, "PROVE"));
        }
    }

    private void addRow(Composite grid, Row row, boolean writesConjuncts) {
        if (row.rule() instanceof Rule rule) {
            place(Controls.button(grid, rule.symbol(), rule.description(), () -> split.accept(row)));
        } else if (writesConjuncts) {
            writeButton(grid, "/\\ P", Ending.CONJUNCTS);
        } else {
            place(new Label(grid, SWT.NONE));
        }
        TlaField formula = Controls.formula(grid, SWT.NONE, () -> specification);
        formula.setText(row.text());
        GridDataFactory.fillDefaults().grab(true, false).span(row.step().isEmpty() ? 2 : 1, 1)
                .indent(row.kind() == Row.Kind.CASE ? 16 : 0, 0).applyTo(formula.control());
        if (!row.step().isEmpty()) {
            Label step = new Label(grid, SWT.NONE);
            step.setText(row.step());
            step.setToolTipText("The step that gives this assumption");
        }
    }

    private Button writeButton(Composite grid, String label, Ending ending) {
        Button button = Controls.button(grid, label);
        button.setData(ending);
        watch.accept(button);
        place(button);
        return button;
    }

    private static void place(Control control) {
        control.setFont(JFaceResources.getTextFont());
        GridDataFactory.swtDefaults().align(SWT.FILL, SWT.BEGINNING).hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(control);
    }

    private static Canvas dashedLine(Composite parent) {
        Canvas line = new Canvas(parent, SWT.NO_FOCUS);
        line.setToolTipText("The assumptions below this line are new");
        line.addPaintListener(event -> {
            event.gc.setForeground(line.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
            event.gc.setLineDash(new int[] {6, 4});
            event.gc.drawLine(0, 2, line.getSize().x, 2);
        });
        return line;
    }
}
