package dev.gridwright.scenario;

import java.util.List;
import java.util.stream.Stream;

/**
 * Values that were mended because the scenario asked for it.
 *
 * @param series such as {@code load} or {@code wind day_ahead}
 * @param kind {@code gaps}, {@code repeats}, {@code spikes} or {@code negatives}
 */
public record Repair(String series, String kind, int count) {
    public static List<Repair> in(List<SeriesReport> series) {
        return series.stream()
                .flatMap(report -> Stream.concat(Stream.of(report.actual()), report.dayAhead().stream()))
                .flatMap(read -> read.repairs().entrySet().stream()
                        .map(each -> new Repair(read.name(), each.getKey(), each.getValue())))
                .toList();
    }
}
