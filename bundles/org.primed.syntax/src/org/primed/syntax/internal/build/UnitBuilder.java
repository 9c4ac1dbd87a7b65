package org.primed.syntax.internal.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.primed.syntax.Range;
import org.primed.syntax.internal.lexer.Lexeme;
import org.primed.syntax.internal.parser.Raw;
import org.primed.syntax.tree.Declaration;
import org.primed.syntax.tree.Name;
import org.primed.syntax.tree.Unit;

/** Builds units. One that is too broken to have a name yields nothing. */
final class UnitBuilder implements Raw.Unit.Visitor<Optional<Unit>> {
    private final TreeBuilder tree;

    UnitBuilder(TreeBuilder tree) {
        this.tree = tree;
    }

    List<Unit> all(List<Raw.Unit> raws) {
        List<Unit> units = new ArrayList<>();
        for (Raw.Unit raw : raws) {
            raw.accept(this).ifPresent(units::add);
        }
        return List.copyOf(units);
    }

    @Override
    public Optional<Unit> visit(Raw.Module raw) {
        return Optional.of(module(raw));
    }

    Unit.Module module(Raw.Module raw) {
        Range range = tree.range(raw);
        List<Raw.Unit> units = raw.body == null ? List.of() : raw.body.units;
        List<Name> extended = List.of();
        if (!units.isEmpty() && units.getFirst() instanceof Raw.Extends first) {
            extended = tree.names(first.names);
            units = units.subList(1, units.size());
        }
        Name name = raw.name != null ? tree.name(raw.name)
                : new Name(tree.range(raw.start, raw.start), range.source().moduleName());
        return new Unit.Module(range, name, extended, all(units));
    }

    @Override
    public Optional<Unit> visit(Raw.Extends raw) {
        tree.error(raw, "A module has one EXTENDS, which comes right after its first line");
        return Optional.empty();
    }

    @Override
    public Optional<Unit> visit(Raw.Variables raw) {
        return Optional.of(new Unit.Variables(tree.range(raw), tree.names(raw.names)));
    }

    @Override
    public Optional<Unit> visit(Raw.Constants raw) {
        return Optional.of(new Unit.Constants(tree.range(raw), declarations(raw.declarations)));
    }

    @Override
    public Optional<Unit> visit(Raw.Recursive raw) {
        return Optional.of(new Unit.Recursive(tree.range(raw), declarations(raw.declarations)));
    }

    @Override
    public Optional<Unit> visit(Raw.Definition raw) {
        return Optional.ofNullable(definition(raw));
    }

    private @Nullable Unit definition(Raw.Definition raw) {
        Name name = tree.optionalName(raw.symbol != null ? raw.symbol : raw.name);
        if (name == null) {
            return null;
        }
        Range range = tree.range(raw);
        if (raw.isFunction) {
            return new Unit.FunctionDefinition(range, raw.isLocal, name, tree.bounds.all(raw.bounds, false),
                    raw.instance == null ? tree.expression(raw.body, raw)
                            : tree.invalid(raw.instance, "An instance takes its parameters in parentheses"));
        }
        List<Declaration> parameters = raw.symbol == null ? declarations(raw.parameters)
                : operands(raw.name, raw.right);
        Unit.Instance instance = raw.instance == null ? null : instance(raw.instance);
        return instance != null ? new Unit.InstanceDefinition(range, raw.isLocal, name, parameters, instance)
                : new Unit.OperatorDefinition(range, raw.isLocal, name, parameters, tree.expression(raw.body, raw));
    }

    @Override
    public Optional<Unit> visit(Raw.Instance raw) {
        return Optional.ofNullable(instance(raw));
    }

    Unit.@Nullable Instance instance(Raw.Instance raw) {
        List<Unit.Substitution> substitutions = new ArrayList<>();
        for (Raw.Substitution with : raw.substitutions) {
            if (with.target != null) {
                substitutions.add(new Unit.Substitution(tree.range(with), tree.name(with.target),
                        tree.expression(with.replacement, with)));
            }
        }
        return raw.module == null ? null
                : new Unit.Instance(tree.range(raw), raw.isLocal, tree.name(raw.module), List.copyOf(substitutions));
    }

    @Override
    public Optional<Unit> visit(Raw.Assumption raw) {
        return Optional.of(new Unit.Assumption(tree.range(raw), raw.isAxiom, tree.optionalName(raw.name),
                tree.expression(raw.body, raw)));
    }

    @Override
    public Optional<Unit> visit(Raw.Theorem raw) {
        return Optional.of(new Unit.Theorem(tree.range(raw), tree.optionalName(raw.name),
                tree.proofs.statement(raw.statement, raw), tree.proofs.proof(raw.proof)));
    }

    @Override
    public Optional<Unit> visit(Raw.UseOrHide raw) {
        return Optional.of(useOrHide(raw));
    }

    Unit.UseOrHide useOrHide(Raw.UseOrHide raw) {
        return new Unit.UseOrHide(tree.range(raw), raw.isHide, tree.proofs.citation(raw.citation));
    }

    @Nullable Declaration declaration(Raw.Declaration raw) {
        return raw.name == null ? null : new Declaration(tree.range(raw), tree.name(raw.name), raw.holes.size());
    }

    private List<Declaration> declarations(List<Raw.Declaration> raws) {
        List<Declaration> declarations = new ArrayList<>();
        for (Raw.Declaration raw : raws) {
            Declaration declaration = declaration(raw);
            if (declaration != null) {
                declarations.add(declaration);
            }
        }
        return List.copyOf(declarations);
    }

    private List<Declaration> operands(@Nullable Lexeme left, @Nullable Lexeme right) {
        List<Declaration> operands = new ArrayList<>();
        for (Lexeme operand : new Lexeme[] {left, right}) {
            if (operand != null) {
                Name name = tree.name(operand);
                operands.add(new Declaration(name.range(), name, 0));
            }
        }
        return List.copyOf(operands);
    }
}
