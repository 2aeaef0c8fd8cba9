package dev.gridwright.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A command that ran through {@code bin/gridwright}, measured from the start of its process to its end. */
record Launch(Path folder, double seconds, double peakResidentGb) {
    /** The checkout. */
    static final Path HOME = Path.of(System.getProperty("gridwright.home", "."));

    private static final int MILLIS_BETWEEN_LOOKS = 50;

    static Launch of(List<String> words, String javaOption) throws IOException, InterruptedException {
        return run(words, javaOption, Files.createTempDirectory("launch"));
    }

    static Launch intoRunFolder(List<String> words, String javaOption) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("run");
        return run(
                Stream.concat(words.stream(), Stream.of("--out", folder.toString()))
                        .toList(),
                javaOption,
                folder);
    }

    private static Launch run(List<String> words, String javaOption, Path folder)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(HOME.resolve("bin/gridwright").toString()));
        command.addAll(words);
        Path log = Files.createTempFile("launch", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().merge("GRIDWRIGHT_JAVA_OPTS", javaOption, (given, ours) -> given + " " + ours);
        long start = System.nanoTime();
        Process process = builder.start();
        double peakGb = Double.NaN;
        while (!process.waitFor(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS)) {
            double soFar = Gauges.peakResidentGb(process.toHandle());
            peakGb = Double.isNaN(soFar) ? peakGb : soFar;
        }
        double seconds = Gauges.secondsSince(start);
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command) + " failed:\n" + Files.readString(log));
        }
        return new Launch(folder, seconds, peakGb);
    }

    /** A value of the summary, by a path such as {@code timing.wall_seconds}. */
    JsonElement value(String path) throws IOException {
        JsonElement value = JsonParser.parseString(Files.readString(folder.resolve("summary.json")));
        for (String key : path.split("\\.", -1)) {
            value = value.getAsJsonObject().get(key);
            if (value == null) {
                throw new IOException("The summary has no " + path + ".");
            }
        }
        return value;
    }

    double number(String path) throws IOException {
        return value(path).getAsDouble();
    }
}
