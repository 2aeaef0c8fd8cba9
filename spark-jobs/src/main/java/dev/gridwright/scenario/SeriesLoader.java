package dev.gridwright.scenario;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.scenario.yaml.ResolvedYaml;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.series.ForecastSettings.Method;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Vintages;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.hourly.HourlyTable;
import dev.gridwright.tables.hourly.Measure;
import dev.gridwright.tables.hourly.Period;
import dev.gridwright.tables.hourly.ReadSeries;
import dev.gridwright.tables.hourly.Repairs;
import dev.gridwright.tables.hourly.SeriesSource;
import dev.gridwright.tables.hourly.VintageTable;
import dev.gridwright.tables.times.Zones;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a scenario's load and profiles, with their forecasts. */
public final class SeriesLoader {
    public record Loaded(
            SeriesSet series, List<SeriesReport> reports, Map<Location, String> sha256, List<String> warnings) {}

    /** The load, or the profile of the technology of this name. */
    public record Wanted(String name, Measure.Kind kind, Section keys) {
        /** A column of the scenario's series that a cell of another table names. */
        public static Wanted column(String column, Measure.Kind kind, String place) {
            Section actual = new Section(place);
            actual.put("column", column, place, true);
            Section keys = new Section(place);
            keys.put("actual", actual, place, true);
            return new Wanted(column, kind, keys);
        }
    }

    private final Section scenario;
    private final Section shared;
    private final Method method;
    /** False if the load is needed, and was refused. */
    private final boolean complete;

    private final List<Wanted> wanted = new ArrayList<>();

    public SeriesLoader(Section scenario, Method method) {
        this.scenario = scenario;
        this.shared = scenario.section("series");
        this.method = method;
        complete = scenario.get("load", Section.class).isPresent();
        scenario.get("load", Section.class).ifPresent(keys -> wanted.add(new Wanted("load", Measure.Kind.LOAD, keys)));
        Section technologies = scenario.section("technologies");
        for (String name : technologies.keys()) {
            technologies
                    .section(name)
                    .get("profile", Section.class)
                    .ifPresent(keys -> wanted.add(new Wanted(name, Measure.Kind.PROFILE, keys)));
        }
    }

    /** For series that need no forecasts. They are reported in their order. */
    public SeriesLoader(Section scenario, List<Wanted> series) {
        this.scenario = scenario;
        this.shared = scenario.section("series");
        this.method = Method.PERFECT;
        complete = true;
        wanted.addAll(series);
    }

    /** Equal for all scenarios whose series are read alike. */
    public Object cacheKey() {
        return ResolvedYaml.plain(List.of(
                method == Method.VINTAGES,
                shared,
                wanted.stream()
                        .map(each -> List.of(each.name, each.kind, each.keys))
                        .toList()));
    }

    /** Points out the forecasts that the method lacks, and the keys that it does not use. */
    public void checkForecasts(Problems problems) {
        if (method == Method.VINTAGES && wanted.stream().noneMatch(each -> each.keys.has("vintages"))) {
            problems.add(
                    scenario.section("operation").section("forecast").place("method"),
                    "No series has a table of vintages.",
                    "Add `vintages: FILE` to the load or a profile, or choose another method.");
        }
        for (Wanted each : wanted) {
            Section keys = each.keys;
            if (method == Method.DAY_AHEAD && !keys.has("day_ahead")) {
                problems.warn(keys.place(), "There is no `day_ahead` column, so this series counts as known ahead.");
            }
            if (method == Method.VINTAGES && !keys.has("vintages")) {
                problems.warn(
                        keys.place(),
                        "There is no table of `vintages`, so this series "
                                + (keys.has("day_ahead") ? "uses its `day_ahead` column." : "counts as known ahead."));
            }
            if (method != Method.VINTAGES && keys.has("vintages")) {
                problems.warn(
                        keys.place("vintages"), "This has no effect without `operation.forecast.method: vintages`.");
            }
            if (method != Method.SIMULATED && keys.states("error")) {
                problems.warn(
                        keys.place("error"), "This has no effect without `operation.forecast.method: simulated`.");
            }
        }
    }

    /** Throws an InputException, which lists no problem if all that is wrong is a key that was refused earlier. */
    public Loaded load(Reading reading) {
        Problems problems = reading.problems;
        List<Optional<SeriesSource>> sources = new ArrayList<>();
        for (Wanted each : wanted) {
            sources.add(source(each, "actual", each.name, reading));
            if (each.keys.has("day_ahead")) {
                sources.add(source(each, "day_ahead", each.name + " day_ahead", reading));
            }
        }
        List<SeriesSource> usable = sources.stream().flatMap(Optional::stream).toList();
        Period period = new Period(
                shared.text("from").orElse(null),
                shared.text("until").orElse(null),
                shared.text("zone").map(Zones::named).orElse(null),
                scenario.place("series"));
        Optional<Loaded> loaded = Optional.of(usable)
                .filter(some -> !some.isEmpty())
                .flatMap(some -> problems.attempt(() -> HourlyTable.read(some, period)))
                .filter(table -> usable.size() == sources.size() && complete)
                .map(table -> assemble(table, reading));
        problems.throwIfAny();
        return loaded.orElseThrow(() -> new InputException(List.of()));
    }

    private Optional<SeriesSource> source(Wanted series, String key, String name, Reading reading) {
        Section own = series.keys.section(key);
        SourceKeys keys = new SourceKeys(own, series.keys, shared);
        Optional<String> column = own.text("column");
        if (column.isEmpty()
                || (scenario.has("series")
                        && scenario.get("series", Section.class).isEmpty())) {
            return Optional.empty();
        }
        if (!keys.holder("file").has("file")) {
            reading.problems.add(
                    own.place(),
                    "No table is named for this column.",
                    "Add `series: {file: year.csv}`, or a `file` beside it.");
        }
        Repairs repairs = keys.repairs();
        if (keys.number("max_gap").isPresent()
                && repairs.gaps() == Repairs.Gaps.ERROR
                && repairs.spikes() != Repairs.Spikes.INTERPOLATE) {
            reading.problems.warn(
                    keys.holder("max_gap").place("max_gap"),
                    "This has no effect on " + name + " without `gaps: interpolate`.");
        }
        List<Table> tables = reading.tables(keys);
        return tables.isEmpty()
                ? Optional.empty()
                : Optional.of(new SeriesSource(
                        name,
                        tables,
                        column.get(),
                        keys.where(),
                        keys.time(),
                        keys.number("shift").orElse(0.0),
                        keys.measure(series.kind),
                        repairs));
    }

    private Loaded assemble(HourlyTable table, Reading reading) {
        reading.problems.addWarnings(table.warnings());
        Iterator<ReadSeries> read = table.series().iterator();
        List<SeriesReport> reports = new ArrayList<>();
        List<HourlySeries> series = new ArrayList<>();
        for (Wanted each : wanted) {
            var report = new SeriesReport(
                    each.kind == Measure.Kind.LOAD,
                    read.next(),
                    each.keys.has("day_ahead") ? Optional.of(read.next()) : Optional.empty());
            new Plausibility(report, table, each.keys.place(), reading.problems)
                    .check(each.keys.section("actual").text("column").orElseThrow());
            reports.add(report);
            series.add(series(
                    report,
                    vintages(each, table, reading),
                    each.keys.get("error", Double.class).orElse(0.0)));
        }
        Map<String, HourlySeries> profiles = new HashMap<>();
        for (int i = 1; i < wanted.size(); i++) {
            profiles.put(wanted.get(i).name, series.get(i));
        }
        return new Loaded(
                new SeriesSet(table.timeline(), series.get(0), profiles),
                reports,
                reading.sha256,
                reading.problems.warnings());
    }

    @SuppressWarnings("NullAway") // JDK 17 hides the annotation of a nullable array in another module.
    private static HourlySeries series(SeriesReport report, @Nullable Vintages vintages, double errorShare) {
        return new HourlySeries(
                report.actual().hourly(),
                report.dayAhead().map(ReadSeries::hourly).orElse(null),
                vintages,
                errorShare);
    }

    private @Nullable Vintages vintages(Wanted series, HourlyTable hours, Reading reading) {
        Section own = series.keys.section("vintages");
        if (method != Method.VINTAGES || !own.has("file")) {
            return null;
        }
        SourceKeys keys = new SourceKeys(own, series.keys, shared);
        return reading.tables(keys).stream()
                .findFirst()
                .flatMap(table -> reading.problems.attempt(() -> VintageTable.read(
                        table, keys.time(), keys.measure(series.kind), hours.timeline(), reading.problems)))
                .orElse(null);
    }
}
