package org.primed.ui.model.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.primed.language.Specification;
import org.primed.model.Model;
import org.primed.syntax.Source;
import org.primed.ui.model.internal.report.Notice;

/**
 * A model or configuration held against its spec. There is a plan unless a problem is an error. {@code inputs} are the
 * files that were read, and {@code spec} is null where the root module could not be.
 */
public record Analysis(@Nullable Specification spec, @Nullable Plan plan, List<Problem> problems, List<Source> inputs) {
    /** Of a target as it is saved. */
    public static Analysis of(Target target, Specs specs) {
        return new Analyser(specs).analyse(target);
    }

    /** Of a model that belongs in this file, saved or not. */
    public static Analysis of(Model model, Path file, Specs specs) {
        return new Analyser(specs).analyse(model, file);
    }

    public List<Notice> at(Problem.Site site) {
        return problems.stream().filter(problem -> problem.site().equals(site)).map(Problem::notice).toList();
    }
}
