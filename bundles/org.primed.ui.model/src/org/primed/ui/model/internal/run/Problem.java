package org.primed.ui.model.internal.run;

import org.jspecify.annotations.Nullable;
import org.primed.model.Field;
import org.primed.model.RunOption;
import org.primed.ui.model.internal.report.Notice;

/** A notice, and the part of the model's form that it is about. */
public record Problem(Site site, Notice notice) {
    public sealed interface Site {
        record InField(Field field) implements Site { }

        record InOption(RunOption<?> option) implements Site { }

        /** The name of the spec's file. */
        record InSpecName() implements Site { }

        /** In a file, or nowhere in particular. */
        record Elsewhere() implements Site { }

        static Site of(@Nullable Field field) {
            return field == null ? new Elsewhere() : new InField(field);
        }
    }

    public static Problem elsewhere(Notice notice) {
        return new Problem(new Site.Elsewhere(), notice);
    }
}
