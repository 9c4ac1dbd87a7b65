package org.primed.model.internal.file;

import java.util.List;

/** The keys of a model file that this version does not know. */
public record ForeignKeys(List<Entry> entries) {
    public static final ForeignKeys NONE = new ForeignKeys(List.of());

    /** {@code owner} tells the mappings of a file apart. {@code yaml} is the key's value, as a document. */
    public record Entry(String owner, String key, String yaml) { }

    public List<String> names() {
        return entries.stream().map(Entry::key).distinct().toList();
    }
}
