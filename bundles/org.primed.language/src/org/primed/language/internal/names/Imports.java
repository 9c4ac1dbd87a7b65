package org.primed.language.internal.names;

import org.jspecify.annotations.Nullable;
import org.primed.language.internal.report.Findings;
import org.primed.language.internal.symbol.ResolvedModule;
import org.primed.syntax.tree.Name;

/** What the resolver needs from outside the text. */
public interface Imports {
    /** The module in a file of that name. Null, with the reason reported, where there is none to be had. */
    @Nullable ResolvedModule find(Name name, Findings findings);

    /** The first shipped module that defines a name for its users. */
    @Nullable String shippedModuleDefining(String name);
}
