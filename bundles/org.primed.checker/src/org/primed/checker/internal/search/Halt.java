package org.primed.checker.internal.search;

/** Unwinds a thread, through its machine, when there is no more for it to do. The reason is recorded elsewhere. */
final class Halt extends RuntimeException {
    Halt() {
        super(null, null, false, false);
    }
}
