package dev.gridwright.studies.network;

import dev.gridwright.runs.RunFolder;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A column's name tells its type, in all of this command's tables. */
final class Columns {
    private static final Set<String> TEXTS = Set.of("way", "bus", "line", "from", "to", "site", "technology", "kind");
    private static final Set<String> COUNTS = Set.of("iteration", "day", "hour");

    private Columns() {}

    /** @param names with spaces between them */
    static TableWriter open(RunFolder folder, String table, String names) throws IOException {
        return open(folder, table, List.of(names.split(" ")));
    }

    static TableWriter open(RunFolder folder, String table, List<String> names) throws IOException {
        return folder.table(
                table,
                names.stream().map(name -> new OutputColumn(name, typeOf(name))).toList());
    }

    private static OutputColumn.Type typeOf(String name) {
        if (name.equals("candidate")) {
            return OutputColumn.Type.BOOLEAN;
        }
        if (TEXTS.contains(name)) {
            return OutputColumn.Type.TEXT;
        }
        return COUNTS.contains(name) ? OutputColumn.Type.INTEGER : OutputColumn.Type.NUMBER;
    }

    static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
