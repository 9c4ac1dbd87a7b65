package org.primed.checker.override;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.primed.checker.Value;

/**
 * Marks a public static method that the checker calls in place of a definition. It returns a {@link Value}, and takes a
 * {@link Value} for each ordinary parameter and an {@link Operator} for each operator parameter. It is called from
 * several threads at once. An exception ends the check with an error that shows the exception's message.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Overrides {
    /** The name of the definition, such as {@code "++"}. By default it is the method's name. */
    String value() default "";

    /** Whether the result depends on the arguments alone and a call has no effect, so that calls may be skipped. */
    boolean pure() default true;
}
