package dev.gridwright.benchmarks;

import dev.gridwright.files.Location;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.hourly.HourlyTable;
import dev.gridwright.tables.hourly.Measure;
import dev.gridwright.tables.hourly.Period;
import dev.gridwright.tables.hourly.SeriesSource;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Reads 5 and 20 years of synthetic five-minute load, wind and solar from CSV, to show that the cost follows the size. */
public final class ReadingBenchmark {
    private static final LocalDateTime START = LocalDateTime.of(2000, 1, 1, 0, 0);

    private record Cost(int rows, double fileMb, double seconds, double heldMb) {}

    private ReadingBenchmark() {}

    public static void main(String[] args) throws IOException {
        measure(1);
        System.out.println("years       rows  file MB  seconds  held MB");
        Cost small = report(5);
        Cost large = report(20);
        System.out.printf(
                Locale.ROOT,
                "%.1f times the rows: %.1f times the time, %.1f times the memory%n",
                (double) large.rows / small.rows,
                large.seconds / small.seconds,
                large.heldMb / small.heldMb);
    }

    private static Cost report(int years) throws IOException {
        Cost cost = measure(years);
        System.out.printf(
                Locale.ROOT, "%5d %,10d %8.0f %8.2f %8.0f%n", years, cost.rows, cost.fileMb, cost.seconds, cost.heldMb);
        return cost;
    }

    private static Cost measure(int years) throws IOException {
        Path file = Files.createTempFile("synthetic-five-minutes", ".csv");
        try {
            write(file, years);
            double beforeMb = liveMb();
            long began = System.nanoTime();
            Table table = Table.read(new Location(file.toAbsolutePath().toString()));
            HourlyTable hours = HourlyTable.read(
                    List.of(
                            SeriesSource.of("load", table, "load_mw", Measure.LOAD),
                            SeriesSource.of("wind", table, "wind", Measure.PROFILE),
                            SeriesSource.of("solar", table, "solar", Measure.PROFILE)),
                    Period.ALL);
            double seconds = (System.nanoTime() - began) / 1e9;
            double heldMb = liveMb() - beforeMb;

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

    private static double liveMb() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }
}
