package dev.gridwright.benchmarks;

import dev.gridwright.files.Location;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.TableOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Writes a scenario for the four-subsystem model of Brazil that is published with msppy. Its monthly inflows are read
 * in place. Its energies are in MW-months, and the plants' minimum outputs become a free supply, as their cost is fixed.
 */
final class BrazilScenario {
    private static final int SUBSYSTEMS = 4;
    private static final double HOURS_PER_MONTH = 730;

    private final Path data;
    private final List<String> signals = new ArrayList<>();
    private final List<String> demands = new ArrayList<>();
    private final List<String> technologies = new ArrayList<>();
    private final List<String> links = new ArrayList<>();

    private BrazilScenario(Path data) {
        this.data = data.toAbsolutePath();
        IntStream.range(0, SUBSYSTEMS).forEach(this::addSubsystem);
        double[][] limits = numbers("exchange");
        double[][] costs = numbers("exchange_cost");
        for (int from = 0; from < limits.length; from++) {
            for (int to = 0; to < limits.length; to++) {
                if (limits[from][to] > 0) {
                    links.add("l%s%s: {from: n%1$s, to: n%2$s, both_ways: false, capacity: %s, variable_cost: %s}"
                            .formatted(from, to, limits[from][to], costs[from][to]));
                }
            }
        }
    }

    static Path write(Path data, Path folder) throws IOException {
        BrazilScenario scenario = new BrazilScenario(data);
        return Files.writeString(
                folder.resolve("brazil.yaml"),
                "interest_rate: 0.1\n"
                        + "adp: {years: 5, step: 730, iterations: 500, test_paths: 500, train_years: 1931-1971}\n"
                        + block("signals", scenario.signals)
                        + block("demands", scenario.demands)
                        + block("technologies", scenario.technologies)
                        + block("links", scenario.links));
    }

    private void addSubsystem(int at) {
        String history = data.resolve("hist_" + at + ".csv").toString().replace("'", "''");
        signals.add("inflow%s: {by_year: '%s'}".formatted(at, history));
        List<Double> months = new ArrayList<>();
        for (double[] month : numbers("demand")) {
            months.add(month[at]);
        }
        signals.add("demand%s: {values: %s}".formatted(at, months));
        for (double[] tier : numbers("deficit")) {
            demands.add("d%s: {node: n%s, load: demand%2$s, unserved_cost: %s, load_scale: %s}"
                    .formatted(demands.size(), at, tier[0], tier[1]));
        }
        List<String> bands = new ArrayList<>();
        double minimumMw = 0;
        for (double[] plant : numbers("thermal_" + at)) {
            minimumMw += plant[0];
            bands.add("{capacity: %s, marginal_cost: %s}".formatted(plant[1] - plant[0], plant[2]));
        }
        bands.add("{capacity: %s}".formatted(minimumMw));
        technologies.add("thermal%s: {kind: fast, node: n%1$s, bands: %s}".formatted(at, bands));
        double[][] hydro = numbers("hydro");
        double capacityMwh = HOURS_PER_MONTH * hydro[at][0];
        technologies.add(
                "hydro%s: {kind: storage, node: n%1$s, inflow: inflow%1$s, capacity: %s, initial: %s, hours: %s}"
                        .formatted(
                                at,
                                capacityMwh,
                                HOURS_PER_MONTH * hydro[at][1],
                                capacityMwh / hydro[2 * SUBSYSTEMS + at][0]));
    }

    /** By row, without the column of labels. */
    private double[][] numbers(String name) {
        TableOptions firstRowNames = new TableOptions(null, 1, null, null, null);
        Table table = Table.read(Location.of(data.resolve(name + ".csv").toString()), firstRowNames);
        return IntStream.range(0, table.rows())
                .mapToObj(row -> table.columns().stream()
                        .skip(1)
                        .mapToDouble(column -> column.number(row))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static String block(String key, List<String> entries) {
        return key + ":\n  " + String.join("\n  ", entries) + "\n";
    }
}
