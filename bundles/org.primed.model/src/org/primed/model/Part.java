package org.primed.model;

/** The parts of a model that hold TLA+. */
public enum Part {
    /** The one formula of {@link Model.Behaviour#FORMULA}. */
    SPECIFICATION(Shape.TEXT, "specification", "specification"),
    INIT(Shape.TEXT, "init", "initial predicate"),
    NEXT(Shape.TEXT, "next", "next-state relation"),
    CONSTANTS(Shape.SETTINGS, "constants", "constant"),
    INVARIANTS(Shape.FORMULAS, "invariants", "invariant"),
    PROPERTIES(Shape.FORMULAS, "properties", "property"),
    /** Names of modules that the model's expressions use beside the spec, between commas. */
    EXTRA_MODULES(Shape.TEXT, "extends", "extra modules"),
    /** Names between commas, with or without braces. */
    MODEL_VALUES(Shape.TEXT, "modelValues", "model values"),
    /** Additional definitions and assumptions. */
    DEFINITIONS(Shape.TEXT, "definitions", "additional definitions"),
    OVERRIDES(Shape.SETTINGS, "overrides", "override"),
    CONSTRAINT(Shape.TEXT, "constraint", "state constraint"),
    ACTION_CONSTRAINT(Shape.TEXT, "actionConstraint", "action constraint"),
    VIEW(Shape.TEXT, "view", "view"),
    /** A set of permutations, beside those of the symmetric constants. */
    SYMMETRY(Shape.TEXT, "symmetry", "symmetry"),
    ALIAS(Shape.TEXT, "alias", "alias"),
    POSTCONDITION(Shape.TEXT, "postcondition", "postcondition"),
    CONSTANT_EXPRESSION(Shape.TEXT, "evaluate", "constant expression"),
    /** Each is an expression, or {@code name == expression}. */
    TRACE_EXPRESSIONS(Shape.FORMULAS, "traceExpressions", "trace expression");

    /** Which of {@link Model#text}, {@link Model#formulas} and {@link Model#settings} gives a part. */
    public enum Shape { TEXT, FORMULAS, SETTINGS }

    private final Shape shape;
    private final String key;
    private final String label;

    Part(Shape shape, String key, String label) {
        this.shape = shape;
        this.key = key;
        this.label = label;
    }

    public Shape shape() {
        return shape;
    }

    /** Its key in a model file. */
    public String key() {
        return key;
    }

    /** What messages call the part, or one entry of it. */
    public String label() {
        return label;
    }
}
