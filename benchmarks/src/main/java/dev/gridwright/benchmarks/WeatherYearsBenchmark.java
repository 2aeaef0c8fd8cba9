package dev.gridwright.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.gridwright.example.SyntheticFiles;
import dev.gridwright.files.Location;
import dev.gridwright.runs.Progress;
import dev.gridwright.runs.Run;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.Setting;
import dev.gridwright.spark.SparkWorkers;
import dev.gridwright.studies.operating.SimulateStudy;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** The time and the live heap of {@code simulate} on 1 and on 100 synthetic weather years, from CSV to the summary. */
public final class WeatherYearsBenchmark {
    private static final int MOST_YEARS = 100;
    private static final int WARM_UP_YEARS = 10;
    private static final int MILLIS_BETWEEN_COLLECTIONS = 1000;

    private final Location scenario;
    private final Path folder;
    private final SparkWorkers workers;

    private WeatherYearsBenchmark(Location scenario, Path folder, SparkWorkers workers) {
        this.scenario = scenario;
        this.folder = folder;
        this.workers = workers;
    }

    /** The scenario must take the columns of the bundled synthetic year. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("years");
        try (SparkWorkers workers = new SparkWorkers("local[1]")) {
            for (int year = 0; year < MOST_YEARS; year++) {
                SyntheticFiles.main(new String[] {folder.resolve("year" + year).toString(), String.valueOf(year)});
            }
            WeatherYearsBenchmark benchmark = new WeatherYearsBenchmark(Location.of(args[0]), folder, workers);
            benchmark.simulate(WARM_UP_YEARS);
            System.out.println("years   wall s   in simulations s   most live heap MB");
            for (int years : List.of(1, MOST_YEARS)) {
                benchmark.report(years);
            }
        } finally {
            Location.of(folder.toString()).delete();
        }
    }

    /** The heap is measured in a run of its own, as collecting takes time. */
    private void report(int years) throws IOException {
        long start = System.nanoTime();
        JsonObject timing = simulate(years).getAsJsonObject("timing");
        double seconds = (System.nanoTime() - start) / 1e9;
        AtomicLong mostBytes = new AtomicLong();
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        var unused = watcher.scheduleWithFixedDelay(
                () -> {
                    ManagementFactory.getMemoryMXBean().gc();
                    long liveBytes = ManagementFactory.getMemoryPoolMXBeans().stream()
                            .filter(pool -> pool.getCollectionUsage() != null)
                            .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                            .sum();
                    mostBytes.accumulateAndGet(liveBytes, Math::max);
                },
                MILLIS_BETWEEN_COLLECTIONS / 10,
                MILLIS_BETWEEN_COLLECTIONS,
                TimeUnit.MILLISECONDS);
        simulate(years);
        watcher.shutdownNow();
        System.out.printf(
                Locale.ROOT,
                "%5d %8.2f %18.2f %19.0f%n",
                years,
                seconds,
                timing.get("simulation_seconds").getAsDouble(),
                mostBytes.get() / 1e6);
    }

    private JsonObject simulate(int years) throws IOException {
        StringBuilder files = new StringBuilder();
        for (int year = 0; year < years; year++) {
            files.append(year == 0 ? "" : ", ")
                    .append(folder.resolve("year" + year).resolve("synthetic-pjm-year.csv"));
        }
        List<Setting> settings = List.of(Setting.parse("--set", "samples.years=[" + files + "]"));
        SimulateStudy study = new SimulateStudy(new ScenarioReader().read(scenario, settings), List.of());
        Location out = Location.of(folder.resolve("out").toString());
        Run.of(study, out, new RunFolder.Options(false, false), workers, Progress.SILENT);
        // From the file, as the application jar renames the JSON classes that the run would hand back.
        JsonObject summary =
                JsonParser.parseString(out.resolve("summary.json").readText()).getAsJsonObject();
        out.delete();
        return summary;
    }
}
