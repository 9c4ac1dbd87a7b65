package org.primed.ui.explore.internal.diff;

/** How a value, or a part of one, differs from the state before. */
public enum Change { NONE, CHANGED, ADDED, REMOVED }
