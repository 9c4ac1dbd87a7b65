package org.primed.language.internal.symbol;

import java.util.ArrayList;
import java.util.List;
import org.primed.language.term.Symbol;
import org.primed.language.term.Term;
import org.primed.syntax.Range;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Name;

public final class ParameterSymbol extends BaseSymbol implements Symbol.Parameter {
    private final int arity;

    public ParameterSymbol(Name name, int arity) {
        super(name.text(), Origin.of(name));
        this.arity = arity;
    }

    public static List<Symbol.Parameter> declaredBy(List<Declaration> declarations) {
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (Declaration declaration : declarations) {
            parameters.add(new ParameterSymbol(declaration.name(), declaration.arity()));
        }
        return List.copyOf(parameters);
    }

    /** Parameters that the text does not name. */
    public static List<Symbol.Parameter> unnamed(int count, Range range) {
        List<Symbol.Parameter> parameters = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            parameters.add(new ParameterSymbol(new Name(range, "_" + i), 0));
        }
        return List.copyOf(parameters);
    }

    /** The arguments that hand parameters on to another operator. */
    public static List<Term> passed(List<Symbol.Parameter> parameters, Range range) {
        List<Term> arguments = new ArrayList<>();
        for (Symbol.Parameter parameter : parameters) {
            arguments.add(parameter.arity() == 0 ? new Term.Apply(range, parameter, List.of())
                    : new Term.OperatorName(range, parameter));
        }
        return List.copyOf(arguments);
    }

    @Override
    public int arity() {
        return arity;
    }
}
