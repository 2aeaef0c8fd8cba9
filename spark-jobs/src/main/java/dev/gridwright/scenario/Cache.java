package dev.gridwright.scenario;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers what was costly to read. What nobody holds is given up when memory runs short. Thread-safe. */
final class Cache<K, V> {
    private final Map<K, SoftReference<V>> values = new HashMap<>();

    synchronized V get(K key, Supplier<V> read) {
        SoftReference<V> kept = values.get(key);
        V value = kept == null ? null : kept.get();
        if (value == null) {
            value = read.get();
            values.put(key, new SoftReference<>(value));
        }
        return value;
    }
}
