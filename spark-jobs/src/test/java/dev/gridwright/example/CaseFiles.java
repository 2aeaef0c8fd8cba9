package dev.gridwright.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A year that starts at midnight on Tuesday 1 January, and a stack, with the statistics by which two are compared. */
record CaseFiles(List<CSVRecord> year, List<CSVRecord> stack) {
    static CaseFiles read(Path year, Path stack) throws IOException {
        return new CaseFiles(rows(year), rows(stack));
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
            return parser.getRecords();
        }
    }

    double[] series(String column) {
        return year.stream()
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .toArray();
    }

    double[] error(String column) {
        double[] actual = series(column);
        double[] forecast = series(column.equals("load_mw") ? "load_day_ahead_mw" : column + "_day_ahead");
        return IntStream.range(0, actual.length)
                .mapToDouble(t -> forecast[t] - actual[t])
                .toArray();
    }

    double[] steps(String column) {
        double[] values = series(column);
        return IntStream.range(1, values.length)
                .mapToDouble(t -> values[t] - values[t - 1])
                .toArray();
    }

    double mean(String column, IntPredicate hours) {
        double[] values = series(column);
        return IntStream.range(0, values.length)
                .filter(hours)
                .mapToDouble(t -> values[t])
                .average()
                .orElseThrow();
    }

    double quantile(String column, double share) {
        return Arrays.stream(series(column)).sorted().toArray()[(int) (share * (year.size() - 1))];
    }

    /** The length of each run of hours with wind under a tenth of capacity. */
    IntStream calmSpells() {
        StringBuilder marks = new StringBuilder();
        Arrays.stream(series("wind")).forEach(wind -> marks.append(wind < 0.1 ? 'c' : ' '));
        return Arrays.stream(marks.toString().strip().split(" +", -1)).mapToInt(String::length);
    }

    double capacityMw(String technology) {
        return stack.stream()
                .filter(unit -> unit.get("technology").equals(technology))
                .mapToDouble(CaseFiles::size)
                .sum();
    }

    double medianSizeMw() {
        return stack.stream().mapToDouble(CaseFiles::size).sorted().toArray()[stack.size() / 2];
    }

    /** The offer of the unit that is marginal when this much is running. */
    double priceAt(double outputMw, double co2Price) {
        double runningMw = 0;
        for (CSVRecord unit : stack.stream()
                .sorted(Comparator.comparingDouble(each -> price(each, co2Price)))
                .toList()) {
            runningMw += size(unit);
            if (runningMw >= outputMw) {
                return price(unit, co2Price);
            }
        }
        throw new IllegalArgumentException("The stack is smaller than " + outputMw);
    }

    private static double size(CSVRecord unit) {
        return Double.parseDouble(unit.get("capacity"));
    }

    private static double price(CSVRecord unit, double co2Price) {
        return Double.parseDouble(unit.get("marginal_cost")) + co2Price * Double.parseDouble(unit.get("co2"));
    }

    static double rootMeanSquare(double[] values) {
        return Math.sqrt(
                Arrays.stream(values).map(value -> value * value).average().orElseThrow());
    }

    static double autocorrelation(double[] values, int lag) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double covariance = IntStream.range(lag, values.length)
                .mapToDouble(t -> (values[t] - mean) * (values[t - lag] - mean))
                .sum();
        return covariance
                / Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum();
    }
}
