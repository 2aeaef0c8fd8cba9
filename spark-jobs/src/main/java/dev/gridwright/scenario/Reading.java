package dev.gridwright.scenario;

import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.tables.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What one reading gathers on its way: the problems, and the hash of each file. */
record Reading(Problems problems, Map<Location, String> sha256, Cache<Object, Table> tables) {
    Reading(Cache<Object, Table> tables) {
        this(new Problems(), new LinkedHashMap<>(), tables);
    }

    /** The table under the section's {@code file}, or nothing once the reason has been reported. */
    Optional<Table> table(Section section, String key) {
        Optional<Table> table = section.get(key, Location.class)
                .flatMap(file -> problems.attempt(() -> tables.get(file, () -> Table.read(file))));
        table.ifPresent(each -> sha256.putAll(each.sha256()));
        return table;
    }
}
