package org.primed.checker;

import java.util.List;

/** A value for each name. The names are the variables in the order declared, or the fields of an ALIAS. */
public record State(List<String> names, List<Value> values) { }
