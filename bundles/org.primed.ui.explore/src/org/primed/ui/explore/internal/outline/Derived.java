package org.primed.ui.explore.internal.outline;

import java.util.List;
import org.primed.checker.Inspector.Result;

/** A trace expression's result in each state of a trace. */
public record Derived(String label, List<Result> results) { }
