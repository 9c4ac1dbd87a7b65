/**
 * Replaces TLA+ definitions with Java methods. For module {@code M}, put a public class {@code M} of the unnamed
 * package on {@link org.primed.checker.CheckOptions#overridePath}, and mark its methods with
 * {@link org.primed.checker.override.Overrides}.
 */
package org.primed.checker.override;
