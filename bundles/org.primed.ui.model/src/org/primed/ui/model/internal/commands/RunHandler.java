package org.primed.ui.model.internal.commands;

import org.primed.ui.model.internal.parts.Launcher;
import org.primed.ui.model.internal.run.Start;
import org.primed.ui.model.internal.run.Target;

/** Checks a model, or a spec with a configuration. */
public final class RunHandler extends TargetCommand {
    public RunHandler() {
        super("Run");
    }

    @Override
    void launch(Launcher launcher, Target target) {
        launcher.start(target, new Start.AsModelSays());
    }
}
