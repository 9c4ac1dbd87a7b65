package org.primed.ui.model.internal.commands;

import java.io.IOException;

/** A command cannot do its work with the files as they are. The message tells the user what to do. */
final class Refusal extends IOException {
    Refusal(String message) {
        super(message);
    }
}
