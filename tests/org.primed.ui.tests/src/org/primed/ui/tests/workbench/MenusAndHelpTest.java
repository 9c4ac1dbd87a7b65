package org.primed.ui.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Menus;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

@ExtendWith(CleanWorkbench.class)
class MenusAndHelpTest {
    private static Shell manual() {
        return Dialogs.titled("Primed Manual").orElseThrow();
    }

    @Test
    void theMenusAreTheProductsOwn() {
        assertEquals(List.of("File", "Edit", "Navigate", "Model", "Window", "Help"),
                Menus.labels(Menus.bar()).stream().filter(label -> !label.equals("Proof")).toList());
        List<String> file = Menus.labels(Menus.bar(), "File");
        assertTrue(file.contains("Open Spec...") && file.stream().noneMatch(label -> label.contains("Project")
                || label.equals("Open File...")), file.toString());
        assertEquals(List.of("Light", "Dark"), Menus.labels(Menus.bar(), "Window", "Theme"));
    }

    @Test
    void aViewsHelpButtonOpensItsSection() {
        Widgets.clickTool(Ui.view("org.primed.ui.explore.console"), "Help");
        assertEquals("Error traces and the state graph",
                Widgets.find(manual(), Table.class).getSelection()[0].getText());
        assertTrue(Widgets.find(manual(), ScrolledComposite.class).getOrigin().y > 1000);
    }

    @Test
    void everyPageOfTheManualOpens() {
        Menus.choose(Menus.bar(), "Help", "The workbench");
        assertTrue(Widgets.text(manual()).startsWith("The workbench"));
        Table contents = Widgets.find(manual(), Table.class);
        for (int page = 0; page < contents.getItemCount(); page++) {
            Widgets.select(contents, page);
            assertEquals(contents.getItem(page).getText(), Widgets.text(manual()).lines().findFirst().orElseThrow());
        }
    }
}
