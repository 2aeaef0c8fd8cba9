package dev.gridwright.studies.network;

import dev.gridwright.network.model.Bus;
import dev.gridwright.network.model.Line;
import dev.gridwright.network.model.Network;
import dev.gridwright.network.program.Dispatch;
import dev.gridwright.network.solve.Ledger;
import dev.gridwright.network.solve.Ledger.Hourly;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.scenario.network.NetworkScenario.Position;
import dev.gridwright.series.Timeline;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The tables with a row for each bus, line, site or day. */
record PlanTables(RunFolder folder, Ledger ledger) {
    static final List<String> NAMES = List.of("buses", "lines", "sites", "days");
    static final String YEAR_DAYS = "year_days";

    /** A line within this share of its rating is congested. */
    private static final double AT_RATING = 1e-4;

    private Network network() {
        return ledger.layout().network();
    }

    void write(Map<String, Position> positions) throws IOException {
        writeBuses(positions);
        writeLines();
        writeSites();
        writeDays("days");
    }

    private void writeBuses(Map<String, Position> positions) throws IOException {
        String columns = "bus latitude longitude peak_load_mw load_mwh unserved_mwh mean_price_per_mwh";
        try (TableWriter table = Columns.open(folder, "buses", columns)) {
            for (int index = 0; index < network().buses().size(); index++) {
                int at = index;
                Bus bus = network().buses().get(at);
                Position position = positions.get(bus.name());
                table.write(
                        bus.name(),
                        position == null ? null : position.latitude(),
                        position == null ? null : position.longitude(),
                        bus.peakLoadMw() * network().weather().peak(bus.shape()),
                        ledger.inYear((day, hour) -> network().loadMw(at, day.day(), hour)),
                        ledger.inYear((day, hour) -> day.unservedMw()[at][hour]),
                        ledger.inYear((day, hour) -> day.pricePerMwh()[at][hour]) / Timeline.HOURS_PER_YEAR);
            }
            table.commit();
        }
    }

    private void writeLines() throws IOException {
        String columns =
                "line from to rating_mw candidate in_service yearly_cost peak_flow_mw mean_flow_mw congested_hours";
        try (TableWriter table = Columns.open(folder, "lines", columns)) {
            for (int index = 0; index < network().lines().size(); index++) {
                int at = index;
                Line line = network().lines().get(at);
                double inService = ledger.layout().investments().circuit(at).in(ledger.plan());
                double fullMw = (1 - AT_RATING) * inService * line.ratingMw();
                Hourly congested = (day, hour) -> inService > 0 && Math.abs(day.flowMw()[at][hour]) >= fullMw ? 1 : 0;
                table.write(
                        line.name(),
                        network().buses().get(line.from()).name(),
                        network().buses().get(line.to()).name(),
                        Columns.finite(line.ratingMw()),
                        line.isCandidate(),
                        inService,
                        line.size().investment().yearlyCost(inService),
                        ledger.operation().days().stream()
                                .flatMapToDouble(day -> Arrays.stream(day.flowMw()[at]))
                                .map(Math::abs)
                                .max()
                                .orElseThrow(),
                        ledger.inYear((day, hour) -> day.flowMw()[at][hour]) / Timeline.HOURS_PER_YEAR,
                        ledger.inYear(congested));
            }
            table.commit();
        }
    }

    private void writeSites() throws IOException {
        String columns =
                "site technology bus kind capacity built power_mw built_power_mw generation_mwh curtailed_mwh burnt_mwh";
        try (TableWriter table = Columns.open(folder, "sites", columns)) {
            for (Site site : Site.all(ledger)) {
                table.write(
                        site.name(),
                        site.technology(),
                        site.bus(),
                        NetworkSummary.word(site.kind()),
                        site.capacity(),
                        site.built(),
                        site.powerMw(),
                        site.builtPowerMw(),
                        ledger.inYear(site.outputMw()),
                        ledger.inYear(site.curtailedMw()),
                        ledger.inYear(site.burntMw()));
            }
            table.commit();
        }
    }

    void writeDays(String name) throws IOException {
        Hourly curtailed = Site.sum(Site.all(ledger), Site::curtailedMw);
        String columns = "day weight running_cost load_mwh unserved_mwh curtailed_mwh renewable_surplus_mwh";
        try (TableWriter table = Columns.open(folder, name, columns)) {
            for (Dispatch day : ledger.operation().days()) {
                table.write(
                        day.day().index() + 1,
                        day.day().weight(),
                        day.cost(),
                        ledger.inDay(day, ledger.loadMw()),
                        ledger.inDay(day, ledger.unservedMw()),
                        ledger.inDay(day, curtailed),
                        day.surplusMwh());
            }
            table.commit();
        }
    }
}
