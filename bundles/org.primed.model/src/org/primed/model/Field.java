package org.primed.model;

/** One text of a model: a part, and in a part that is a list, the entry's index from 0. */
public record Field(Part part, int index) {
    public static Field of(Part part) {
        return new Field(part, 0);
    }

    /** Such as {@code state constraint} or {@code invariant 2}. */
    public String label() {
        return part.shape() == Part.Shape.TEXT ? part.label() : part.label() + " " + (index + 1);
    }
}
