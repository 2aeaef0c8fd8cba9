package dev.gridwright.benchmarks;

import dev.gridwright.files.Location;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.hourly.HourlyTable;
import dev.gridwright.tables.hourly.Measure;
import dev.gridwright.tables.hourly.Period;
import dev.gridwright.tables.hourly.SeriesSource;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;

/** Reads 5 and 20 years of synthetic five-minute load, wind and solar from CSV, to show that the cost follows the size. */
public final class ReadingBenchmark {
    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);

    private record Cost(int rows, double fileMb, double seconds, double heldMb) {}

    private ReadingBenchmark() {}

    public static void main(String[] args) throws IOException {
        measure(1);
        Markdown.table("Years", "Rows", "File", "Time", "Memory held afterwards");
        for (int years : Sizes.of(List.of(5, 20), List.of(1))) {
            Cost cost = measure(years);
            Markdown.row(
                    "%d | %,d | %.0f MB | %s | %.0f MB",
                    years, cost.rows, cost.fileMb, Markdown.seconds(cost.seconds), cost.heldMb);
        }
    }

    private static Cost measure(int years) throws IOException {
        Path file = Files.createTempFile("synthetic-five-minutes", ".csv");
        try {
            write(file, years);
            double beforeMb = Gauges.liveHeapMb();
            long began = System.nanoTime();
            Table table = Table.read(new Location(file.toAbsolutePath().toString()));
            HourlyTable hours = HourlyTable.read(
                    List.of(
                            SeriesSource.of("load", table, "load_mw", Measure.LOAD),
                            SeriesSource.of("wind", table, "wind", Measure.PROFILE),
                            SeriesSource.of("solar", table, "solar", Measure.PROFILE)),
                    Period.ALL);
            double seconds = Gauges.secondsSince(began);
            double heldMb = Gauges.liveHeapMb() - beforeMb;

            if (hours.timeline().hours() * 12 != table.rows()) {
                throw new IllegalStateException("twelve rows must make an hour, but got " + hours.timeline());
            }
            return new Cost(table.rows(), Files.size(file) / 1e6, seconds, heldMb);
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, int years) throws IOException {
        Random random = new Random(years);
        LocalDateTime end = START.plusYears(years);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,load_mw,wind,solar\n");
            for (LocalDateTime time = START; time.isBefore(end); time = time.plusMinutes(5)) {
                out.write(time + "Z," + (80_000 + random.nextInt(9000)) + ",0." + (1000 + random.nextInt(9000)) + ",0."
                        + (1000 + random.nextInt(9000)) + "\n");
            }
        }
    }
}
