package dev.gridwright.studies.network;

import dev.gridwright.network.model.Network;
import dev.gridwright.network.program.Dispatch;
import dev.gridwright.network.solve.Ledger;
import dev.gridwright.network.solve.Ledger.Hourly;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables with rows for each hour of the representative days. What does not stand has no rows. */
record HourTables(RunFolder folder, Ledger ledger) {
    static final List<String> NAMES = List.of("hourly", "bus_hours", "line_hours", "site_hours");

    private record Subject(String name, List<Hourly> figures) {}

    private Network network() {
        return ledger.layout().network();
    }

    void write() throws IOException {
        writeSystem();
        write(
                "bus_hours",
                "bus load_mw price_per_mwh unserved_mw dumped_mw",
                IntStream.range(0, network().buses().size()).mapToObj(this::bus));
        write(
                "line_hours",
                "line flow_mw",
                IntStream.range(0, network().lines().size())
                        .filter(line ->
                                ledger.layout().investments().circuit(line).in(ledger.plan()) > 0)
                        .mapToObj(line -> new Subject(
                                network().lines().get(line).name(), List.of((day, hour) -> day.flowMw()[line][hour]))));
        write(
                "site_hours",
                "site output_mw curtailed_mw charge_mw level_mwh",
                Site.all(ledger).stream()
                        .filter(Site::stands)
                        .map(site -> new Subject(
                                site.name(),
                                List.of(site.outputMw(), site.curtailedMw(), site.chargeMw(), site.levelMwh()))));
    }

    private Subject bus(int bus) {
        return new Subject(
                network().buses().get(bus).name(),
                List.of(
                        (day, hour) -> network().loadMw(bus, day.day(), hour),
                        (day, hour) -> day.pricePerMwh()[bus][hour],
                        (day, hour) -> day.unservedMw()[bus][hour],
                        (day, hour) -> day.dumpedMw()[bus][hour]));
    }

    private void write(String name, String columns, Stream<Subject> each) throws IOException {
        List<Subject> subjects = each.toList();
        try (TableWriter table = Columns.open(folder, name, "day hour " + columns)) {
            for (Dispatch day : ledger.operation().days()) {
                for (int hour = 0; hour < network().weather().hoursPerDay(); hour++) {
                    for (Subject subject : subjects) {
                        table.write(row(day, hour, subject.name, subject.figures));
                    }
                }
            }
            table.commit();
        }
    }

    private static Object[] row(Dispatch day, int hour, Object third, Iterable<Hourly> figures) {
        List<Object> cells = new ArrayList<>(List.of(day.day().index() + 1, hour, third));
        figures.forEach(figure -> cells.add(figure.at(day, hour) + 0.0));
        return cells.toArray();
    }

    private void writeSystem() throws IOException {
        Map<String, Hourly> figures = new LinkedHashMap<>();
        figures.put("load_mw", ledger.loadMw());
        figures.put("price_per_mwh", this::meanPrice);
        figures.put("unserved_mw", ledger.unservedMw());
        figures.put("dumped_mw", ledger.dumpedMw());
        Site.byTechnology(ledger).forEach((name, sites) -> {
            figures.put(name + "_output_mw", Site.sum(sites, Site::outputMw));
            if (Site.any(sites, Site.Kind.VARIABLE)) {
                figures.put(name + "_curtailed_mw", Site.sum(sites, Site::curtailedMw));
            }
            if (Site.any(sites, Site.Kind.STORAGE)) {
                figures.put(name + "_charge_mw", Site.sum(sites, Site::chargeMw));
                figures.put(name + "_level_mwh", Site.sum(sites, Site::levelMwh));
            }
        });
        List<String> columns = Stream.concat(Stream.of("day", "hour", "weight"), figures.keySet().stream())
                .toList();
        try (TableWriter table = Columns.open(folder, "hourly", columns)) {
            for (Dispatch day : ledger.operation().days()) {
                for (int hour = 0; hour < network().weather().hoursPerDay(); hour++) {
                    table.write(row(day, hour, day.day().weight(), figures.values()));
                }
            }
            table.commit();
        }
    }

    /** Weighted by load, or plain in an hour without any. */
    private double meanPrice(Dispatch day, int hour) {
        double paid = 0;
        double weights = 0;
        for (int bus = 0; bus < network().buses().size(); bus++) {
            double weight = Math.max(Double.MIN_NORMAL, network().loadMw(bus, day.day(), hour));
            paid += weight * day.pricePerMwh()[bus][hour];
            weights += weight;
        }
        return paid / weights;
    }
}
