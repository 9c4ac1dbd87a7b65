package org.primed.ui.explore.internal;

/** The widgets of one view. */
public interface Pane extends Exploration.Listener {
    void setFocus();
}
