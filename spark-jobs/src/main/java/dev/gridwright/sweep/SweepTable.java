package dev.gridwright.sweep;

import dev.gridwright.runs.RunFolder;
import dev.gridwright.scenario.yaml.Setting;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A sweep's tidy table: a row for each scenario, with what was varied and every figure of its summary. */
final class SweepTable {
    static final String NAME = "sweep";

    private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?";

    private final List<Outcome> outcomes;
    private final Map<String, Field> fields = new LinkedHashMap<>();

    private record Field(OutputColumn.Type type, Function<Outcome, @Nullable Object> cell) {}

    SweepTable(List<Outcome> outcomes) {
        this.outcomes = outcomes;
        add("scenario", OutputColumn.Type.TEXT, outcome -> outcome.variant().name());
        add("status", OutputColumn.Type.TEXT, outcome -> outcome instanceof Outcome.Done ? "done" : "failed");
        outcomes.stream()
                .flatMap(outcome -> outcome.variant().settings().stream())
                .map(Setting::keyPath)
                .distinct()
                .forEach(this::addSetting);
        outcomes.stream()
                .flatMap(outcome -> outcome instanceof Outcome.Done done ? done.figures().keySet().stream() : null)
                .distinct()
                .forEach(name -> add(
                        name,
                        OutputColumn.Type.NUMBER,
                        outcome -> outcome instanceof Outcome.Done done
                                ? done.figures().get(name)
                                : null));
        add(
                "folder",
                OutputColumn.Type.TEXT,
                outcome -> outcome instanceof Outcome.Done ? ScenarioFolders.relativePath(outcome.variant()) : null);
        add(
                "error",
                OutputColumn.Type.TEXT,
                outcome -> outcome instanceof Outcome.Failed failed ? failed.error() : null);
    }

    private void add(String name, OutputColumn.Type type, Function<Outcome, @Nullable Object> cell) {
        fields.putIfAbsent(name, new Field(type, cell));
    }

    private void addSetting(String key) {
        boolean numeric = outcomes.stream()
                .map(outcome -> valueOf(key, outcome))
                .allMatch(value -> value == null || value.matches(NUMBER));
        add(key, numeric ? OutputColumn.Type.NUMBER : OutputColumn.Type.TEXT, outcome -> {
            String value = valueOf(key, outcome);
            return numeric && value != null ? Double.valueOf(value) : value;
        });
    }

    private static @Nullable String valueOf(String key, Outcome outcome) {
        return outcome.variant().settings().stream()
                .filter(setting -> setting.keyPath().equals(key))
                .map(Setting::value)
                .findFirst()
                .orElse(null);
    }

    void writeTo(RunFolder folder) throws IOException {
        List<OutputColumn> columns = new ArrayList<>();
        fields.forEach((name, field) -> columns.add(new OutputColumn(name, field.type)));
        try (TableWriter table = folder.table(NAME, columns)) {
            for (Outcome outcome : outcomes) {
                table.write(fields.values().stream()
                        .map(field -> field.cell.apply(outcome))
                        .toArray());
            }
            table.commit();
        }
    }
}
