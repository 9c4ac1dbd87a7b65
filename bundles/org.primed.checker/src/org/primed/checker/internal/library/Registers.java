package org.primed.checker.internal.library;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.primed.checker.internal.machine.SearchStatus;
import org.primed.checker.internal.runtime.Host;
import org.primed.checker.internal.value.FunVal;
import org.primed.checker.internal.value.IntVal;
import org.primed.checker.internal.value.LazySet;
import org.primed.checker.internal.value.StrVal;
import org.primed.checker.internal.value.Universe;
import org.primed.checker.internal.value.Val;
import org.primed.checker.internal.value.Values;

/** The registers of TLCGet and TLCSet. Each worker has its own; what is set before the search reaches them all. */
final class Registers {
    private static final String NAME_PREFIX = "s:";

    private final int workers;
    private final Map<Val, Val> shared = new ConcurrentHashMap<>();
    /** By worker. A worker's replays are kept under the complement of its number, so that they count nothing twice. */
    private final Map<Integer, Map<Val, Val>> own = new ConcurrentHashMap<>();

    Registers(int workers) {
        this.workers = workers;
    }

    static boolean isKey(Val key) {
        return key instanceof IntVal number && number.value >= 0
                || key instanceof StrVal name && name.text.startsWith(NAME_PREFIX);
    }

    /** Outside a search, the first worker's. */
    @Nullable Val get(Host host, Val key) {
        int worker = workerOf(host);
        Val replayed = host.isReplaying() ? registersOf(~worker).get(key) : null;
        return replayed != null ? replayed : get(worker, key);
    }

    void set(Host host, Val key, Val value) {
        // An infinite set cannot be made plain, but any thread may use it as it is.
        Val kept = LazySet.isShareable(value) ? Values.plainIfSmall(value) : Values.plain(value);
        SearchStatus search = host.search();
        if (host.isReplaying()) {
            registersOf(~workerOf(host)).put(key, kept);
        } else if (search != null && search.level() > 0) {
            registersOf(search.worker()).put(key, kept);
        } else {
            shared.put(key, kept);
            for (Map<Val, Val> registers : own.values()) {
                registers.remove(key);
            }
        }
    }

    /** Maps each numbered or each named register to a function from workers, counted from 1, to its content. */
    Val all(Universe universe, boolean named) {
        Set<Val> keys = new HashSet<>(shared.keySet());
        for (int worker = 0; worker < workers; worker++) {
            keys.addAll(registersOf(worker).keySet());
        }
        Map<Val, Val> all = new HashMap<>();
        for (Val key : keys) {
            if (key instanceof StrVal == named) {
                all.put(key, byWorker(universe, key));
            }
        }
        return RecordBuilder.function(universe, all);
    }

    FunVal byWorker(Universe universe, Val key) {
        Map<Val, Val> contents = new HashMap<>();
        for (int worker = 0; worker < workers; worker++) {
            Val content = get(worker, key);
            if (content != null) {
                contents.put(universe.integer(worker + 1), content);
            }
        }
        return RecordBuilder.function(universe, contents);
    }

    private @Nullable Val get(int worker, Val key) {
        Val content = registersOf(worker).get(key);
        return content != null ? content : shared.get(key);
    }

    private Map<Val, Val> registersOf(int owner) {
        return own.computeIfAbsent(owner, _ -> new ConcurrentHashMap<>());
    }

    static int workerOf(Host host) {
        SearchStatus search = host.search();
        return search == null ? 0 : search.worker();
    }
}
