package org.primed.ui.model.internal.commands;

import org.primed.ui.model.internal.parts.Launcher;
import org.primed.ui.model.internal.run.Target;

/** Lets the user take a model's steps, without a run. */
public final class StepHandler extends TargetCommand {
    public StepHandler() {
        super("Step Through");
    }

    @Override
    void launch(Launcher launcher, Target target) {
        launcher.step(target);
    }
}
