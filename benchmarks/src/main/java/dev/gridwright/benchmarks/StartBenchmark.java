package dev.gridwright.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Whole commands on a scenario of one year, with the launcher's class-data archive and with only the JDK's own. */
public final class StartBenchmark {
    private static final String JDK_ARCHIVE =
            "-XX:SharedArchiveFile=" + Path.of(System.getProperty("java.home"), "lib/server/classes.jsa");

    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private interface Command {
        Launch run(String javaOption) throws IOException, InterruptedException;
    }

    private StartBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String scenario = args[0];
        Markdown.table("Median of " + Sizes.ROUNDS, "With the class-data archive", "Without");
        time("`--help`", option -> Launch.of(List.of("--help"), option));
        time("`check`", option -> Launch.of(List.of("check", scenario), option));
        time("`simulate`", option -> Launch.intoRunFolder(List.of("simulate", scenario), option));
        time(
                "`simulate` with `" + QUICK_COMPILER + "`",
                option -> Launch.intoRunFolder(List.of("simulate", scenario), option + " " + QUICK_COMPILER));
        time(
                "`simulate` in two partitions, on Spark",
                option ->
                        Launch.intoRunFolder(List.of("simulate", scenario, "--set", "operation.partitions=2"), option));
    }

    private static void time(String name, Command command) throws IOException, InterruptedException {
        double[] with = new double[Sizes.ROUNDS];
        double[] without = new double[Sizes.ROUNDS];
        for (int round = 0; round < Sizes.ROUNDS; round++) {
            with[round] = command.run("").seconds();
            without[round] = command.run(JDK_ARCHIVE).seconds();
        }
        Markdown.row(
                "%s | %s | %s",
                name,
                Markdown.seconds(Gauges.median(Arrays.stream(with))),
                Markdown.seconds(Gauges.median(Arrays.stream(without))));
    }
}
