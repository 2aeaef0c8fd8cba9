package dev.gridwright.tables.hourly;

import dev.gridwright.tables.Table;
import dev.gridwright.tables.times.TimeOptions;
import java.util.List;
import java.util.Map;

/**
 * Where one series is, and how to read it.
 *
 * @param name what messages and reports call it, such as {@code load} or {@code wind day_ahead}
 * @param parts one or more, whose rows together make the series
 * @param where only rows with these texts in these columns count
 * @param shiftHours added to every time
 */
public record SeriesSource(
        String name,
        List<Part> parts,
        Map<String, String> where,
        TimeOptions time,
        double shiftHours,
        Measure measure,
        Repairs repairs) {
    /** A table, with the name that the column has in it. */
    public record Part(Table table, String column) {}

    /** A column of one table, with everything else worked out from the file and nothing mended. */
    public static SeriesSource of(String name, Table table, String column, Measure measure) {
        return new SeriesSource(
                name, List.of(new Part(table, column)), Map.of(), TimeOptions.DETECT, 0, measure, Repairs.NONE);
    }

    public SeriesSource with(TimeOptions other) {
        return new SeriesSource(name, parts, where, other, shiftHours, measure, repairs);
    }

    public SeriesSource with(Repairs other) {
        return new SeriesSource(name, parts, where, time, shiftHours, measure, other);
    }

    public Part first() {
        return parts.get(0);
    }
}
