package dev.gridwright.scenario.adp;

import dev.gridwright.files.Problem;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.keys.AdpKeys;
import dev.gridwright.scenario.yaml.Key;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.scenario.yaml.Shape;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import java.util.LinkedHashMap;
import java.util.Map;

/** Many links from one table. What a row leaves out comes from the keys beside {@code table}. */
final class LinkTable {
    private LinkTable() {}

    /** By name: the group's, and then the two ends. */
    static Map<String, Section> links(Table table, String group, Section shared, Problems problems) {
        problems.addWarnings(table.source().warnings());
        Column from = table.column("from");
        Column to = table.column("to");
        Map<Key, Column> columns = new LinkedHashMap<>();
        AdpKeys.ROUTE.keys().forEach(key -> table.find(key.name()).ifPresent(column -> columns.put(key, column)));
        table.columns().stream()
                .filter(column -> !columns.containsValue(column))
                .forEach(column ->
                        problems.warn(table.place(), "The column " + Words.quote(column.name()) + " is not used."));
        Map<String, Section> links = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Section link = new Section(from.place(row));
            for (String key : shared.keys()) {
                link.put(key, shared.get(key, Object.class).orElseThrow(), shared.place(key), shared.states(key));
            }
            for (Map.Entry<Key, Column> each : columns.entrySet()) {
                Column column = each.getValue();
                if (!column.isBlank(row) || !shared.has(each.getKey().name())) {
                    link.put(each.getKey().name(), cell(each.getKey(), column, row, problems), column.place(row), true);
                }
            }
            String name =
                    group + " " + from.text(row).strip() + "-" + to.text(row).strip();
            if (links.put(name, link) != null) {
                problems.add(from.place(row), "The link " + Words.quote(name) + " comes twice.", "Merge its rows.");
            }
        }
        return links;
    }

    private static Object cell(Key key, Column column, int row, Problems problems) {
        if (key.shape() instanceof Shape.Quantity quantity
                ? quantity.allows(column.number(row))
                : !column.isBlank(row)) {
            return key.shape() instanceof Shape.Quantity
                    ? column.number(row)
                    : column.text(row).strip();
        }
        String cure =
                key.shape() instanceof Shape.Quantity quantity ? quantity.cure(column.number(row)) : "Name a node.";
        problems.addOfKind(
                column,
                () -> new Problem(column.place(row), Words.quote(column.text(row)) + " is not allowed here.", cure));
        return Section.REFUSED;
    }
}
