package org.primed.checker.override;

import org.primed.checker.Value;

/** An operator that the spec passed as an argument. Valid only on the calling thread, until the override returns. */
public interface Operator {
    /** Lets an error in the operator pass as an unchecked exception, which the override must not catch. */
    Value apply(Value... arguments);
}
