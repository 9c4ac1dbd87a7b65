package org.primed.checker.internal.library;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What {@code TLCGet("-Dname")} reads: Java's system properties, under those that this run has set. */
final class SystemProperties {
    static final String PREFIX = "-D";

    /** Specs that use \cdot assume that TLC's switch for it is on. Here it always is. */
    private final Map<String, String> own = new ConcurrentHashMap<>(Map.of("-Dtlc2.tool.impl.Tool.cdot", "true"));

    /** As in TLC, a key without a value gives itself. */
    String get(String key) {
        String name = key.substring(PREFIX.length());
        return own.getOrDefault(key, name.isEmpty() ? key : System.getProperty(name, key));
    }

    void set(String key, String value) {
        own.put(key, value);
    }
}
