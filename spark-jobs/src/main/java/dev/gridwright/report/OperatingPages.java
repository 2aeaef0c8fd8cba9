package dev.gridwright.report;

import dev.gridwright.report.page.Axis;
import dev.gridwright.report.page.Block;
import dev.gridwright.report.page.Page;
import dev.gridwright.report.page.Paint;
import dev.gridwright.report.page.Plot;
import dev.gridwright.report.page.Plot.Mark;
import dev.gridwright.report.page.Plot.Series;
import dev.gridwright.report.page.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The commands of the hourly operating model. Each ends with one plan, simulated in full. */
record OperatingPages(StoredRun run) {
    Page simulate() {
        return withPlan(new Story(run).planFigures(), "The plan")
                .answering("This plan costs " + Prose.cost(run.summary()) + ". " + Prose.supply(run.plan()));
    }

    Page optimize() {
        Plan plan = run.plan();
        return withPlan(new Story(run).planFigures(), "The plan")
                .section("The search", search())
                .answering("The cheapest plan found has " + Prose.capacities(plan, plan.chosen(), plan::capacity)
                        + ", and costs " + Prose.cost(run.summary()) + ". " + Prose.supply(plan));
    }

    Page grid() throws IOException {
        GridCharts grid = new GridCharts(run);
        Story story = new Story(run).planFigures().figure("Points priced", Unit.NUMBER, "points");
        return withPlan(story.section("The grid", grid.blocks()), "The cheapest point")
                .answering(grid.answer());
    }

    Page tune() {
        Story story = new Story(run).figure("Best reserve factor", Unit.NUMBER, "reserve");
        Rows curve = run.table("reserve");
        Rows without = curve.where("reserve", factor -> factor == 1);
        double saving = without.size() == 0
                ? 0
                : without.number("total_cost", 0) - run.summary().number("total_cost");
        return withPlan(story.planFigures().section("Reserve", reserve(curve)), "The plan at that reserve")
                .answering("The best reserve factor is "
                        + Unit.NUMBER.text(run.summary().number("reserve")) + ", at which the plan costs "
                        + Prose.cost(run.summary()) + "."
                        + (saving > 0 ? " That is " + Unit.DOLLARS_A_YEAR.text(saving) + " less than at 1." : ""));
    }

    private Story withPlan(Story story, String title) {
        return story.section(title, MixCharts.of(run)).section("Hour by hour", new HourlyCharts(run).blocks());
    }

    private List<Block> reserve(Rows curve) {
        Axis factor = Axis.of("Reserve factor: planned over forecast load", Unit.NUMBER, Axis.Scale.FITTED);
        double[] factors = curve.numbers("reserve");
        double best = run.summary().number("reserve");
        List<Series> costs = List.of(
                new Series("Total cost", Mark.LINE, Paint.SLATE, factors, curve.numbers("total_cost")),
                Series.star("Best", best, run.summary().number("total_cost")));
        List<Series> shortages = List.of(
                new Series("Unserved energy", Mark.LINE, Paint.SLATE, factors, curve.numbers("unserved_mwh")),
                Series.star("Best", best, run.summary().number("unserved_mwh")));
        return List.of(
                Block.half(
                        "Cost against reserve",
                        "",
                        new Plot(factor, Axis.of("Total cost", Unit.DOLLARS_A_YEAR, Axis.Scale.FITTED), costs)),
                Block.half(
                        "Unserved energy against reserve",
                        "",
                        new Plot(factor, Axis.of("Unserved", Unit.MWH_A_YEAR), shortages)));
    }

    private List<Block> search() {
        Rows all = run.table("search");
        Rows bettering = all.recordLows("total_cost");
        int last = bettering.size() - 1;
        // Each line is held to the search's end.
        double[] steps = held(bettering.numbers("evaluation"));
        steps[last + 1] = all.number("evaluation", all.size() - 1);
        List<Series> costs = List.of(
                new Series("Plan priced", Mark.DOTS, Paint.PALE, all.numbers("evaluation"), all.numbers("total_cost")),
                new Series("Cheapest so far", Mark.STEPS, Paint.INK, steps, held(bettering.numbers("total_cost"))),
                Series.star("The answer", steps[last], bettering.number("total_cost", last)));
        List<Series> capacities = new ArrayList<>();
        List<String> chosen = run.plan().chosen();
        for (String name : chosen) {
            capacities.add(new Series(
                    name, Mark.STEPS, run.palette().of(name), steps, held(bettering.numbers("capacity_" + name))));
        }
        Axis priced = Axis.counting("Plans priced");
        return List.of(
                Block.half(
                        "Cost along the search",
                        "",
                        new Plot(priced, Axis.of("Total cost", Unit.DOLLARS_A_YEAR, Axis.Scale.FITTED), costs)),
                Block.half(
                        "The cheapest plan so far",
                        "",
                        new Plot(priced, Axis.of("Capacity", run.plan().unitOf(chosen)), capacities)));
    }

    private static double[] held(double[] values) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = values[values.length - 1];
        return longer;
    }
}
