package org.primed.ui.tests.proof;

import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Screenshots;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

/** Pictures of the proof commands. */
@ExtendWith(CleanWorkbench.class)
class ProofScenes {
    private ProofEditor mutex;

    @BeforeEach
    void openModule() {
        mutex = ProofEditor.open();
    }

    @Test
    void decompose() {
        mutex.at("<1>5.").decompose(dialog -> {
            Screenshots.take("proof-skeleton");
            ProofEditor.click(dialog, "=>", "/\\", "\\/", "\\E");
            Screenshots.take("proof-decompose", dialog.getChildren()[0]);
        });
        mutex.replace("ASSUME Inv PROVE Exclusion", "ASSUME Next, [Next]_vars PROVE lock => Inv");
        mutex.at("<2>2.").decompose(dialog -> {
            ProofEditor.click(dialog, "\\E", "=>");
            Screenshots.take("proof-context", dialog.getChildren()[0]);
        });
    }

    @Test
    void test() {
        mutex.at("<1>5.").test(dialog -> {
            Widgets.choose(Widgets.find(dialog, Combo.class), 0);
            ProofEditor.await(dialog, "The step is false");
            Screenshots.take("proof-test", dialog.getChildren()[0]);
        });
    }

    @Test
    void obligation() {
        mutex.at("<2>2.").choose("Focus on Step");
        ProofEditor.await(Ui.view("org.primed.ui.proof.obligation"), "Goal of <2>2");
        Screenshots.take("proof-obligation");
        Ui.page().hideView(Ui.page().findView("org.primed.ui.proof.obligation"));
    }
}
