package dev.gridwright.tables.hourly;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.tables.times.RowTimes;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the hours that all series are read over: those asked for, or else those that they share. */
final class Join {
    private static final int MOST_STEPS = 20_000_000;
    private static final int MOST_HOURS = 1_000_000;

    private Join() {}

    static Span of(List<Samples> series, Period period, Problems problems) {
        List<Span> spans = series.stream().map(Samples::span).toList();
        List<Span> timed = spans.stream().filter(span -> !span.numbered()).toList();
        if (timed.isEmpty() && (period.from() != null || period.until() != null)) {
            throw new InputException(
                    period.place(),
                    "`from` and `until` need times, but the hours are only numbered.",
                    "Remove them, or add a time column.");
        }
        Span joined = timed.isEmpty() ? spans.get(0) : window(timed, period);
        String periods = IntStream.range(0, spans.size())
                .filter(i -> spans.indexOf(spans.get(i)) == i)
                .mapToObj(i -> Words.quote(series.get(i).source().name()) + " has "
                        + spans.get(i).describe())
                .collect(Collectors.joining("; "));
        if (timed.stream().anyMatch(span -> Math.floorMod(span.from() - joined.from(), 60) != 0)
                || (joined.until() - joined.from()) % 60 != 0) {
            throw new InputException(
                    period.place(),
                    "The hours do not start at the same minute: " + periods + ".",
                    "Line them up with `shift` or `zone`, and give `from` and `until` on the hour.");
        }
        if (joined.hours() <= 0
                || timed.stream().anyMatch(span -> span.from() > joined.from() || span.until() < joined.until())) {
            boolean asked = period.from() != null || period.until() != null;
            throw new InputException(
                    period.place(),
                    (asked ? "The series do not cover " + joined.describe() : "The series have no hour in common")
                            + ": " + periods + ".",
                    "Check the files, `zone` and `stamp`, and choose `from` and `until` within all of them.");
        }
        if (spans.stream().anyMatch(span -> span.numbered() && span.hours() != joined.hours())) {
            throw new InputException(
                    period.place(),
                    "Series without times must be as long as the others: " + periods + ".",
                    "Give each table a time column, or the same number of rows.");
        }
        boolean cutsStart = period.from() == null && timed.stream().anyMatch(span -> span.from() < joined.from());
        if (cutsStart || (period.until() == null && timed.stream().anyMatch(span -> span.until() > joined.until()))) {
            problems.warn(
                    period.place(),
                    "Only the " + joined.hours() + " hours that all series share are used: " + periods
                            + ". Set `from` and `until` to say so.");
        }
        warnOfMissingZones(series, problems);
        return joined;
    }

    private static Span window(List<Span> timed, Period period) {
        ZoneId zone = Objects.requireNonNullElse(period.zone(), timed.get(0).zone());
        try {
            return new Span(
                    period.from() == null
                            ? timed.stream().mapToLong(Span::from).max().orElseThrow()
                            : Period.minute(period.from(), zone),
                    period.until() == null
                            ? timed.stream().mapToLong(Span::until).min().orElseThrow()
                            : Period.minute(period.until(), zone),
                    false,
                    zone);
        } catch (IllegalArgumentException bad) {
            throw new InputException(
                    period.place(), "`from` or `until` is not a date.", String.valueOf(bad.getMessage()));
        }
    }

    private static void warnOfMissingZones(List<Samples> series, Problems problems) {
        if (series.stream().anyMatch(each -> each.basis() == RowTimes.Basis.ZONED)) {
            series.stream()
                    .filter(each -> each.basis() == RowTimes.Basis.ZONELESS)
                    .forEach(
                            each -> problems.warn(
                                    each.parts().get(0).table().place(),
                                    "These times name no zone, and were taken as UTC to join them with the others. Set `zone`."));
        }
    }

    /** One mistyped year must not fill the memory with an empty century. */
    static void checkLength(Samples samples, Span span) {
        if (span.hours() > MOST_HOURS || span.hours() * 60 / samples.stepMinutes() > MOST_STEPS) {
            throw new InputException(
                    samples.parts().get(0).table().place(),
                    "The series runs over " + span.describe()
                            + ", past the limit of 1,000,000 hours or 20,000,000 steps.",
                    "Look for a mistyped date, or choose a part with `from` and `until`.");
        }
    }
}
