package dev.gridwright.scenario;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.keys.TechnologyKeys;
import dev.gridwright.scenario.yaml.Key;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.scenario.yaml.Shape;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a technology's rows of an offer stack as if they were its {@code bands}. */
final class StackTable {
    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?i)(?<![a-z])([kG]Wh?|kg|g|lbs?|Btu|cents?|ct)(?![a-z])");

    private StackTable() {}

    static List<Section> bands(Table table, String technology, Section technologies, Problems problems) {
        problems.addWarnings(table.source().warnings());
        Column owners = table.column("technology");
        Map<Key, Column> columns = columns(table);
        String wanted = Words.fold(technology);
        Map<String, Integer> others = new LinkedHashMap<>();
        List<Section> bands = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            String owner = owners.text(row);
            if (!others.containsKey(owner) && Words.fold(owner).equals(wanted)) {
                bands.add(band(row, columns, problems));
            } else if (!owner.isEmpty() || !Double.isNaN(capacity(table).number(row))) {
                others.putIfAbsent(owner, row);
            }
        }
        if (bands.isEmpty()) {
            throw new InputException(
                    technologies.section(technology).place("stack"),
                    "No row of the stack has " + Words.quote(technology) + " as its technology.",
                    "Name the technology after one of those that it has: " + Words.list(others.keySet()) + ".");
        }
        // A misspelt cell would otherwise take its unit out of the stack unseen.
        technologies
                .keys()
                .forEach(name ->
                        others.keySet().removeIf(owner -> Words.fold(owner).equals(Words.fold(name))));
        others.values().stream()
                .findFirst()
                .ifPresent(row -> problems.warn(
                        owners.place(row),
                        "The rows of " + Words.list(others.keySet())
                                + " are not used, as the scenario has no such technology."));
        return bands;
    }

    private static Map<Key, Column> columns(Table table) {
        Map<Key, Column> columns = new LinkedHashMap<>();
        for (Key key : TechnologyKeys.BAND.keys()) {
            if (key.name().equals("capacity")) {
                columns.put(key, capacity(table));
            } else {
                table.find(key.name()).ifPresent(column -> columns.put(key, column));
            }
        }
        for (Column column : columns.values()) {
            if (OTHER_UNIT.matcher(column.heading()).find()) {
                throw new InputException(
                        table.place(),
                        "The column " + Words.quote(column.heading()) + " is in a unit that a stack does not take.",
                        "Convert it to MW, $/MWh, MMBtu/MWh or t/MWh, or rename it if it is not to be read.");
            }
        }
        return columns;
    }

    private static Column capacity(Table table) {
        return table.find("capacity_mw").orElseGet(() -> table.column("capacity"));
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
