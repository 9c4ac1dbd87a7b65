package org.primed.grammar;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Writes the model that Xtext infers from the grammar as plain classes, which load much faster than EMF's. */
final class NodeClasses {
    private final List<EClass> types;

    NodeClasses(EPackage model) {
        types = model.getEClassifiers().stream().map(EClass.class::cast).toList();
    }

    /** Whether a type only stands for a choice among others. */
    boolean isChoice(EClassifier type) {
        return types.stream().anyMatch(other -> other.getESuperTypes().contains(type));
    }

    String source(String packageName) {
        return """
                package %s;

                import java.util.ArrayList;
                import java.util.List;
                import org.jspecify.annotations.Nullable;
                import org.primed.syntax.internal.lexer.Lexeme;

                /** What the grammar's rules yield. Generated from Tla.xtext. */
                public final class Raw {
                %s}
                """.formatted(packageName, types.stream().map(type -> isChoice(type) ? choice(type) : node(type))
                        .collect(joining("\n")).indent(4));
    }

    private String choice(EClass type) {
        String visits = types.stream().filter(other -> type.isSuperTypeOf(other) && !isChoice(other))
                .map(other -> "        R visit(" + other.getName() + " node);\n").collect(joining());
        return """
                public interface %s {
                    <R> R accept(Visitor<R> visitor);

                    interface Visitor<R> {
                %s    }
                }
                """.formatted(type.getName() + supertypes(" extends ", type), visits);
    }

    private String node(EClass type) {
        String fields = type.getEAllStructuralFeatures().stream().map(NodeClasses::field).collect(joining());
        String accepts = type.getEAllSuperTypes().stream().map(choice -> "    @Override public <R> R accept("
                + choice.getName() + ".Visitor<R> visitor) { return visitor.visit(this); }\n").collect(joining());
        return "public static final class " + type.getName() + " extends RawNode" + supertypes(" implements ", type)
                + " {\n" + fields + accepts + "}\n";
    }

    private static String supertypes(String keyword, EClass type) {
        return type.getESuperTypes().isEmpty() ? ""
                : type.getESuperTypes().stream().map(EClass::getName).collect(joining(", ", keyword, ""));
    }

    private static String field(EStructuralFeature feature) {
        String type = feature.getEType() instanceof EClass node ? node.getName() : "Lexeme";
        if (feature.getEType().getInstanceClass() == boolean.class) {
            return "    public boolean " + feature.getName() + ";\n";
        }
        return feature.isMany()
                ? "    public final List<" + type + "> " + feature.getName() + " = new ArrayList<>(0);\n"
                : "    public @Nullable " + type + " " + feature.getName() + ";\n";
    }
}
