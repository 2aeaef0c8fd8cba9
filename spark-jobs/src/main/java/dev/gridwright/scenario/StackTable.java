package dev.gridwright.scenario;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a technology's rows of an offer stack as if they were its {@code bands}. */
final class StackTable {
    private StackTable() {}

    static List<Section> bands(Table table, String technology, String place, Problems problems) {
        Column owners = table.column("technology");
        Map<Key, Column> columns = columns(table);
        String wanted = Words.fold(technology);
        Set<String> others = new LinkedHashSet<>();
        List<Section> bands = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            String owner = owners.text(row);
            if (!others.contains(owner) && Words.fold(owner).equals(wanted)) {
                bands.add(band(row, columns, problems));
            } else if (!owner.isEmpty()) {
                others.add(owner);
            }
        }
        if (bands.isEmpty()) {
            throw new InputException(
                    place,
                    "No row of the stack has " + Words.quote(technology) + " as its technology.",
                    "Name the technology after one of those that it has: " + Words.list(others) + ".");
        }
        return bands;
    }

    private static Map<Key, Column> columns(Table table) {
        Map<Key, Column> columns = new LinkedHashMap<>();
        for (Key key : TechnologyKeys.BAND.keys()) {
            if (key.name().equals("capacity")) {
                columns.put(key, table.find("capacity_mw").orElseGet(() -> table.column("capacity")));
            } else {
                table.find(key.name()).ifPresent(column -> columns.put(key, column));
            }
        }
        return columns;
    }

    private static Section band(int row, Map<Key, Column> columns, Problems problems) {
        Section band = new Section("");
        columns.forEach((key, column) -> {
            Shape.Quantity quantity = (Shape.Quantity) key.shape();
            double value = column.number(row);
            boolean allowed = quantity.allows(value);
            if (!allowed) {
                String fault = Double.isNaN(value) ? " is not a number." : " is not allowed here.";
                String description = column.isBlank(row) ? "The cell is blank." : Words.quote(column.text(row)) + fault;
                problems.addOfKind(column, () -> new Problem(column.place(row), description, quantity.cure(value)));
            }
            band.put(key.name(), allowed ? value : Section.REFUSED, column.place(row), false);
        });
        return band;
    }
}
