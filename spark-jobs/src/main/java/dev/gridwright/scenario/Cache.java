package dev.gridwright.scenario;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers what was costly to read. What nobody holds is given up when memory runs short. Thread-safe. */
final class Cache {
    private final Map<Object, SoftReference<?>> values = new HashMap<>();

    synchronized <V> V get(Class<V> type, Object key, Supplier<V> read) {
        SoftReference<?> kept = values.get(List.of(type, key));
        V value = kept == null ? null : type.cast(kept.get());
        if (value == null) {
            value = read.get();
            values.put(List.of(type, key), new SoftReference<>(value));
        }
        return value;
    }
}
