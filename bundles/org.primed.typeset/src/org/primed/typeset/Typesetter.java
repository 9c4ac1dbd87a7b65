package org.primed.typeset;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.primed.syntax.Source;
import org.primed.typeset.internal.latex.LatexWriter;
import org.primed.typeset.internal.page.Composer;
import org.primed.typeset.internal.pdf.PdfWriter;

/** Sets a module with mathematical symbols. It needs only tokens, so a module with errors is set too. */
public final class Typesetter {
    private Typesetter() {
    }

    /** A whole document in ASCII, which needs only the packages that come with LaTeX itself. */
    public static String latex(Source module, TypesetOptions options) {
        return LatexWriter.write(Composer.compose(module, options), options);
    }

    public static byte[] pdf(Source module, TypesetOptions options) {
        try {
            return PdfWriter.write(module.moduleName(), Composer.compose(module, options), options);
        } catch (IOException failure) {
            throw new UncheckedIOException("The fonts that come with Primed cannot be read.", failure);
        }
    }
}
