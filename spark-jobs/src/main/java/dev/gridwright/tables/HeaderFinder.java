package dev.gridwright.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Picks the row of column names from among the titles, notes and data at the top of a table. */
final class HeaderFinder {
    static final Pattern TIME_NAME = Pattern.compile("(?i)(date|time|datum|zeit|hour|issued).*");

    /** Such as {@code 12 MW}, {@code about 12} or {@code 1O0}; but not {@code 2024 load} or {@code z1}. */
    private static final Pattern DIRTY_NUMBER =
            Pattern.compile("(?is)(?:(?:about|approx|around|ca|circa|est)\\.? ?)?(?!.*\\p{L}{4})[^\\p{L}\\d]*+\\d.*");

    private HeaderFinder() {}

    /** The header is the row of words that names the most of the data's columns. The rows are not empty. */
    static RawRow find(List<RawRow> rows) {
        List<RawRow> data =
                rows.stream().filter(row -> !row.isComment() && row.hasData()).toList();
        List<RawRow> body = data.isEmpty() ? rows : data;
        int filled = typical(body, RawRow::filled);
        int size = typical(body, row -> row.cells().size());
        int lastLine = body.get(body.size() - 1).line();

        List<RawRow> candidates = new ArrayList<>();
        // Columns may be named by numbers, but then the header is the first row of some width.
        rows.stream()
                .filter(row -> !row.isComment() && 2 * row.filled() >= filled)
                .findFirst()
                .ifPresent(candidates::add);
        rows.stream().filter(row -> row.line() < lastLine && !row.hasData()).forEach(candidates::add);
        return candidates.stream()
                .max(Comparator.<RawRow>comparingInt(row -> Math.min(names(row), filled))
                        .thenComparing(row -> !row.hasData())
                        .thenComparing(row -> !row.isComment())
                        .thenComparing(row -> row.cells().size() == size)
                        .thenComparing(row -> row.texts().stream().anyMatch(TIME_NAME.asMatchPredicate()))
                        .thenComparingInt(HeaderFinder::names)
                        // With one or two columns, a title is as wide as the header, which is then the later of the
                        // two.
                        .thenComparingInt(row -> filled <= 2 && !data.isEmpty() && isAboveData(row, rows) ? 1 : 0)
                        .thenComparingInt(row -> -row.line()))
                .orElse(rows.get(0));
    }

    private static boolean isAboveData(RawRow row, List<RawRow> rows) {
        List<RawRow> below =
                rows.stream().filter(each -> each.line() > row.line()).limit(2).toList();
        return !TableBuilder.isUnits(row)
                && row.texts().stream().noneMatch(DIRTY_NUMBER.asMatchPredicate())
                && !below.isEmpty()
                && (below.get(0).hasData() || TableBuilder.isUnits(below.get(0)));
    }

    /** An unnamed first column counts: it is a data frame's index. */
    private static int names(RawRow row) {
        long named =
                row.texts().stream().filter(text -> !text.isEmpty()).distinct().count();
        return (int) named + (row.text(0).isEmpty() ? 1 : 0);
    }

    /** The median over the later half of the rows, as notes at the top may hold numbers too. */
    private static int typical(List<RawRow> rows, ToIntFunction<RawRow> measure) {
        int[] sorted =
                rows.stream().skip(rows.size() / 2).mapToInt(measure).sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
