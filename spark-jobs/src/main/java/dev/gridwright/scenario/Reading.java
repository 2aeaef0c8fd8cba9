package dev.gridwright.scenario;

import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.TableOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What one reading gathers on its way: the problems, and the hash of each file. */
public final class Reading {
    public final Problems problems = new Problems();
    public final Map<Location, String> sha256 = new LinkedHashMap<>();

    private final Cache cache;
    private final Map<Object, Optional<Table>> tried = new HashMap<>();

    Reading(Cache cache) {
        this.cache = cache;
    }

    /** One that shares no file with others, so that what it read is freed with it. */
    public Reading() {
        this(new Cache());
    }

    /** Read once for all readings that give an equal key. */
    public <T> T cached(Class<T> type, Object key, Supplier<T> read) {
        return cache.get(type, key, read);
    }

    public List<InputFile> inputs() {
        return sha256.entrySet().stream()
                .map(each -> new InputFile(each.getKey(), each.getValue()))
                .toList();
    }

    /** All the tables that the keys name, or none once the reason has been reported. */
    public List<Table> tables(SourceKeys keys) {
        List<Optional<Table>> tables = new ArrayList<>();
        for (Location file : keys.files()) {
            for (TableOptions options : keys.tableOptions()) {
                tables.add(tried.computeIfAbsent(
                        List.of(file, options),
                        key -> problems.attempt(() -> cache.get(Table.class, key, () -> Table.read(file, options)))));
            }
        }
        List<Table> read = tables.stream().flatMap(Optional::stream).toList();
        read.forEach(table -> sha256.putAll(table.sha256()));
        return read.size() == tables.size() ? read : List.of();
    }
}
