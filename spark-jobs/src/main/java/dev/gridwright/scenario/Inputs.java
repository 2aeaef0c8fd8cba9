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

/** The files that have been read so far, with their hashes and what is wrong with them. */
final class Inputs {
    final Problems problems = new Problems();
    final Map<Location, String> sha256 = new LinkedHashMap<>();
    final Cache cache;
    private final Map<Object, Optional<Table>> tried = new HashMap<>();

    Inputs(Cache cache) {
        this.cache = cache;
    }

    /** All the tables that the keys name, or none once the reason has been reported. */
    List<Table> tables(SourceKeys keys) {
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
