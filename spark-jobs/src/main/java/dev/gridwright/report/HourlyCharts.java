package dev.gridwright.report;

import dev.gridwright.report.page.Axis;
import dev.gridwright.report.page.Block;
import dev.gridwright.report.page.Paint;
import dev.gridwright.report.page.Palette;
import dev.gridwright.report.page.Plot.Mark;
import dev.gridwright.report.page.Timeline;
import dev.gridwright.report.page.Unit;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hourly table: dispatch, storage levels and prices through time, and their duration curves. */
final class HourlyCharts {
    static final int WEEK_HOURS = 168;

    /** At 2⅔ bytes each, 8 MB of a page. Twenty years of 17 series fit. */
    private static final int MOST_VALUES = 3_000_000;

    private static final Paint CURTAILED = new Paint(Paint.PALE.colour(), true);

    private record Hourly(String name, Mark mark, Paint paint, double[] values) {}

    private final Plan plan;
    private final Palette palette;
    private final Rows hourly;
    private final double[] loadMw;
    private final double[] unservedMw;
    private final double[] curtailedMw;

    /** The load less all that variable plant could give. */
    private final double[] netLoadMw;

    HourlyCharts(StoredRun run) {
        plan = run.plan();
        palette = run.palette();
        hourly = run.table("hourly");
        loadMw = hourly.numbers("load_mw");
        unservedMw = hourly.numbers("unserved_mw");
        double[] curtailed = new double[loadMw.length];
        double[] used = new double[loadMw.length];
        for (String name : plan.summary().keys("curtailed_mwh")) {
            curtailed = Numbers.plus(curtailed, hourly.numbers(name + "_curtailed_mw"));
            used = Numbers.plus(used, hourly.numbers(name + "_output_mw"));
        }
        curtailedMw = curtailed;
        netLoadMw = Numbers.plus(loadMw, Numbers.negated(Numbers.plus(used, curtailed)));
    }

    List<Block> blocks() {
        return List.of(
                timeline(),
                DurationCurves.ofLoad(loadMw, netLoadMw),
                DurationCurves.ofPrice(hourly.numbers("price_per_mwh")));
    }

    private Block timeline() {
        boolean isShort = Numbers.any(unservedMw);
        int week = heaviestWeek(isShort ? unservedMw : Numbers.map(netLoadMw, mw -> Math.max(0, mw)));
        List<Hourly> dispatch = dispatch();
        List<Hourly> levels = new ArrayList<>();
        for (String store : plan.summary().keys("storage")) {
            levels.add(
                    new Hourly(store + ", level", Mark.LINE, palette.of(store), hourly.numbers(store + "_level_mwh")));
        }
        levels.removeIf(level -> !Numbers.any(level.values));
        List<Hourly> price = List.of(new Hourly("Price", Mark.LINE, Paint.SLATE, hourly.numbers("price_per_mwh")));

        int hours = Math.min(loadMw.length, MOST_VALUES / (dispatch.size() + levels.size() + price.size()));
        int first = Math.max(0, Math.min(week + (WEEK_HOURS - hours) / 2, loadMw.length - hours));
        List<Timeline.Lane> lanes = new ArrayList<>();
        lanes.add(lane(Axis.of("Power", Unit.MW), dispatch, first, hours));
        if (!levels.isEmpty()) {
            lanes.add(lane(Axis.of("Storage level", Unit.MWH), levels, first, hours));
        }
        lanes.add(lane(Axis.of("Price", Unit.DOLLARS_PER_MWH), price, first, hours));
        String note = "It opens on the hardest week: the one with the most "
                + (isShort ? "unserved energy." : "load that variable renewables cannot meet.")
                + (hours < loadMw.length
                        ? " To keep the page small, it holds the " + Prose.count(hours, "hour") + " around that week."
                        : "");
        return Block.wide("Dispatch", note, new Timeline(startMillis(), first, hours, week, "Hardest week", lanes));
    }

    /** The first hour of the week with the greatest sum. Of equal weeks the middle one, which centres a shortage. */
    static int heaviestWeek(double[] values) {
        double[] upTo = new double[values.length + 1];
        for (int hour = 0; hour < values.length; hour++) {
            upTo[hour + 1] = upTo[hour] + values[hour];
        }
        int first = 0;
        int last = 0;
        for (int start = 1; start + WEEK_HOURS <= values.length; start++) {
            double gain = (upTo[start + WEEK_HOURS] - upTo[start]) - (upTo[first + WEEK_HOURS] - upTo[first]);
            first = gain > 0 ? start : first;
            last = gain > 0 || (gain == 0 && last == start - 1) ? start : last;
        }
        return (first + last) / 2;
    }

    /** From the bottom up: the steadiest plant first, then variable plant, stores and what is lacking. The load is last. */
    private List<Hourly> dispatch() {
        List<String> names = new ArrayList<>(plan.technologies());
        names.sort(Comparator.comparing(plan::isStore)
                .thenComparing(plan::isVariable)
                .thenComparingDouble(name -> -plan.generationMwh(name) / Math.max(1, plan.capacity(name))));
        List<Hourly> series = new ArrayList<>();
        for (String name : names) {
            series.add(new Hourly(name, Mark.AREA, palette.of(name), hourly.numbers(name + "_output_mw")));
        }
        for (String store : plan.summary().keys("storage")) {
            series.add(new Hourly(
                    store + ", charging",
                    Mark.AREA,
                    new Paint(palette.of(store).colour(), true),
                    Numbers.negated(hourly.numbers(store + "_charge_mw"))));
        }
        series.add(new Hourly("Dumped", Mark.AREA, Paint.SLATE, Numbers.negated(hourly.numbers("dumped_mw"))));
        series.add(new Hourly("Unserved", Mark.AREA, Paint.ALARM, unservedMw));
        series.add(new Hourly("Curtailed", Mark.AREA, CURTAILED, curtailedMw));
        series.removeIf(each -> !Numbers.any(each.values));
        series.add(new Hourly("Load", Mark.LINE, Paint.INK, loadMw));
        return series;
    }

    private static Timeline.Lane lane(Axis axis, List<Hourly> series, int first, int hours) {
        List<Timeline.Track> tracks = new ArrayList<>();
        for (Hourly each : series) {
            tracks.add(Timeline.Track.of(
                    each.name, each.mark, each.paint, Arrays.copyOfRange(each.values, first, first + hours)));
        }
        return new Timeline.Lane(axis, tracks);
    }

    private @Nullable Long startMillis() {
        return hourly.has("time")
                ? LocalDateTime.parse(hourly.text("time", 0).replace("Z", ""))
                        .toInstant(ZoneOffset.UTC)
                        .toEpochMilli()
                : null;
    }
}
