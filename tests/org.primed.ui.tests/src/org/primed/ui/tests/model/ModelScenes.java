package org.primed.ui.tests.model;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.primed.model.Formula;
import org.primed.model.Model;
import org.primed.model.Part;
import org.primed.model.RunOption;
import org.primed.model.RunOption.Coverage;
import org.primed.ui.tests.harness.CleanWorkbench;
import org.primed.ui.tests.harness.Dialogs;
import org.primed.ui.tests.harness.Folders;
import org.primed.ui.tests.harness.Screenshots;
import org.primed.ui.tests.harness.Ui;
import org.primed.ui.tests.harness.Widgets;

/** Pictures of the model editor's pages and dialogs. */
@ExtendWith(CleanWorkbench.class)
class ModelScenes {
    private Models models;

    @BeforeEach
    void openFolder() {
        models = Models.create();
    }

    @Test
    void pages() {
        Model model = Models.checking(Models.bank(), Part.INVARIANTS, "TypeOK", "NoOverdraft", "balance <= Fund")
                .withFormulas(Part.PROPERTIES, List.of(new Formula("Settles", false)))
                .withText(Part.DEFINITIONS, "Waiting == {c \\in Clients : phase[c] = \"approved\"}\nASSUME Funds > 0")
                .withText(Part.CONSTRAINT, "Cardinality(Waiting) <= 2")
                .withDescription("Two clients race for the money.");
        ModelForm form = models.open("TwoClients", model).awaitText("`Fund` is not defined");
        Ui.page().toggleZoom(Ui.page().getActivePartReference());
        Screenshots.take("model-overview");
        form.type("invariant 3", "balance <= Funds").awaitNoProblems().page("Spec Options");
        Screenshots.take("model-spec-options");
        Runnable choose = () -> Dialogs.answering("Add Override", () -> form.click("Add…"), list -> {
            Screenshots.take("model-add-override");
            new ModelForm(list).enter("Filter", "check").click("OK");
        });
        Dialogs.answering("Override Check", choose, dialog -> {
            new ModelForm(dialog).type("override 2", "balance > 1 /\\ Withdrew(c)").awaitText("`Withdrew`");
            Screenshots.take("model-override");
        });
        form.page("TLC Options").click("Simulation");
        Screenshots.take("model-tlc-options");
        Dialogs.answering("New Model", () -> Ui.command("org.primed.ui.model.new"),
                dialog -> Screenshots.take("model-new"));
    }

    @Test
    void violation() {
        ModelForm form = models.open("TwoClients", Models.checking(Models.bank(), Part.INVARIANTS, "NoOverdraft"));
        form.run("Invariant NoOverdraft is violated");
        Screenshots.take("model-violation");
        Dialogs.answering("Export for TLC", () -> Ui.command("org.primed.ui.model.export"),
                dialog -> Screenshots.take("model-export"));
    }

    @Test
    void results() {
        ModelForm form = models.open("Large", Models.grid(120).withText(Part.CONSTANT_EXPRESSION, "(N + 1)^3"));
        form.run("No error found");
        Ui.page().toggleZoom(Ui.page().getActivePartReference());
        Screenshots.take("model-results");
    }

    @Test
    void heatMap() {
        ModelForm form = models.open("TwoClients", Models.bank().withOption(RunOption.COVERAGE, Coverage.EXPRESSIONS));
        form.run("No error found").click("Show as a heat map in the spec");
        Screenshots.take("model-heat-map");
    }

    @Test
    void configuration() {
        models.write("Counter.cfg", "SPECIFICATION Spec\nCONSTANT N = 3\n");
        models.write("CounterTypo.cfg", "SPECIFICATION Spec\nCONSTANT N = 3\nINVARIANT TypeOk\n");
        Folders.open(models.folder().resolve("Counter.tla"));
        Dialogs.answering("Run", () -> Ui.command(ModelForm.RUN), dialog -> {
            Screenshots.take("model-choose");
            Widgets.click(dialog, "OK");
        });
        ModelForm.resultsView().awaitVerdict("No error found");
        Screenshots.take("model-results-view");
        Folders.open(models.folder().resolve("CounterTypo.cfg"));
        Dialogs.answering("Run", () -> Ui.command(ModelForm.RUN), dialog -> Widgets.click(dialog, "OK"));
        ModelForm.resultsView().awaitVerdict("The model cannot run");
        Screenshots.take("model-rejected");
    }
}
