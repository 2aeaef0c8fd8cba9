package dev.gridwright.benchmarks;

import dev.gridwright.files.Location;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Whole commands through the launcher, with its class-data archive and with only the JDK's own. */
public final class StartBenchmark {
    private static final int ROUNDS = 3;

    private StartBenchmark() {}

    /** The arguments are the launcher and a scenario of one year. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        String launcher = arguments[0];
        String scenario = arguments[1];
        seconds(List.of(launcher, "--version"), "");
        System.out.println("command                 seconds   without the archive");
        time("--help", List.of(launcher, "--help"));
        time("check", List.of(launcher, "check", scenario));
        time("simulate", List.of(launcher, "simulate", scenario));
        time("simulate, on Spark", List.of(launcher, "simulate", scenario, "--set", "operation.partitions=2"));
    }

    private static void time(String name, List<String> command) throws IOException, InterruptedException {
        String jdkArchive =
                "-XX:SharedArchiveFile=" + Path.of(System.getProperty("java.home"), "lib/server/classes.jsa");
        double[] with = new double[ROUNDS];
        double[] without = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            with[round] = seconds(command, "");
            without[round] = seconds(command, jdkArchive);
        }
        Arrays.sort(with);
        Arrays.sort(without);
        System.out.printf(Locale.ROOT, "%-22s %8.2f %21.2f%n", name, with[ROUNDS / 2], without[ROUNDS / 2]);
    }

    private static double seconds(List<String> command, String javaOptions) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("gridwright-start");
        List<String> words = new ArrayList<>(command);
        if (words.contains("simulate")) {
            words.addAll(List.of("--out", folder.resolve("run").toString()));
        }
        ProcessBuilder process =
                new ProcessBuilder(words).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
        process.environment().put("GRIDWRIGHT_JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        if (process.start().waitFor() != 0) {
            throw new IOException("Failed: " + words);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Location.of(folder.toString()).delete();
        return seconds;
    }
}
