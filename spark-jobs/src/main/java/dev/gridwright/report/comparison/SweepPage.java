package dev.gridwright.report.comparison;

import dev.gridwright.report.common.Assumptions;
import dev.gridwright.report.common.Numbers;
import dev.gridwright.report.common.Prose;
import dev.gridwright.report.common.Story;
import dev.gridwright.report.comparison.CaseCharts.Measure;
import dev.gridwright.report.comparison.SweepSpace.Factor;
import dev.gridwright.report.comparison.SweepSpace.Level;
import dev.gridwright.report.page.Axis;
import dev.gridwright.report.page.Block;
import dev.gridwright.report.page.Page;
import dev.gridwright.report.page.Paint;
import dev.gridwright.report.page.Phrases;
import dev.gridwright.report.page.Plot;
import dev.gridwright.report.page.Plot.Mark;
import dev.gridwright.report.page.Plot.Series;
import dev.gridwright.report.page.Unit;
import dev.gridwright.report.stored.Plan;
import dev.gridwright.report.stored.StoredRun;
import dev.gridwright.report.stored.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sweep against each thing that was varied. A second factor gives each chart its lines, and a menu holds the others
 * still.
 */
public final class SweepPage {
    private static final int MOST_LINES = 6;
    private static final int MOST_AXES = 4;
    private static final int MOST_CAPACITY_CHARTS = 6;
    private static final int MOST_LISTED = 200;

    /** For each axis. It bounds the page's size, however large the sweep. */
    private static final int MOST_PLANS_DRAWN = 1200;

    private static final int MOST_OPTIONS = 12;

    /** Where some factors are held. */
    private record Held(String name, int offset, boolean usual) {}

    private final StoredRun run;
    private final SweepSpace space;

    /** Numbers first, and of those the one with the most values. */
    private final List<Factor> factors;

    public SweepPage(StoredRun run) {
        this.run = run;
        space = new SweepSpace(run);
        List<Factor> varying = space.factors().stream()
                .filter(factor -> factor.levels().size() > 1)
                .sorted(Comparator.comparing((Factor factor) -> !factor.isNumeric())
                        .thenComparing(factor -> -factor.levels().size()))
                .toList();
        factors = varying.isEmpty() ? space.factors().subList(0, 1) : varying;
    }

    public Page page() {
        Story story = new Story(run)
                .figure("Scenarios", Unit.NUMBER, "scenarios")
                .figure("Lowest total cost", Unit.DOLLARS_A_YEAR, "total_cost")
                .figure("Highest total cost", Unit.DOLLARS_A_YEAR, "results", dearest(), "total_cost");
        if (run.summary().number("failed") > 0) {
            story.figure("Failed", Unit.NUMBER, "failed");
        }
        List<Block.Option> axes = factors.stream()
                .filter(factor -> factor.isNumeric() || factor.equals(factors.get(0)))
                .limit(MOST_AXES)
                .map(factor -> new Block.Option(factor.name(), against(factor)))
                .toList();
        if (run.summary().has("total_cost")) {
            story.section("Against what was varied", List.of(new Block.Choice("Against", axes, 0)));
        }
        return story.section("The scenarios", listings()).answering(answer());
    }

    private String dearest() {
        List<Values> results = run.summary().list("results");
        return IntStream.range(0, results.size())
                .filter(index -> results.get(index).has("total_cost"))
                .boxed()
                .max(Comparator.comparingDouble(index -> results.get(index).number("total_cost")))
                .orElse(0)
                .toString();
    }

    private String answer() {
        if (!run.summary().has("total_cost")) {
            return "No scenario could be run.";
        }
        Factor x = factors.get(0);
        List<Factor> others = factors.subList(1, factors.size());
        Held usual = combinations(others, 1).get(0);
        List<Plan> plans = space.along(x, usual.offset);
        int[] done = IntStream.range(0, plans.size())
                .filter(index -> plans.get(index).summary().has("total_cost"))
                .toArray();
        if (!x.isNumeric() || done.length < 2) {
            return "Of " + Phrases.count(space.size(), "scenario") + ", the cheapest is “"
                    + run.summary().text("cheapest_scenario") + "”, at " + Prose.cost(run.summary()) + "."
                    + reserveRange(plans);
        }
        Plan first = plans.get(done[0]);
        Plan last = plans.get(done[done.length - 1]);
        List<String> changes = new ArrayList<>(List.of("the total cost goes" + change(CaseCharts.COST, first, last)));
        if (first.variableShare() > 0 || last.variableShare() > 0) {
            changes.add("variable renewables' share" + change(CaseCharts.SHARE, first, last));
        }
        if (Numbers.any(CaseCharts.CO2.of(plans))) {
            changes.add("CO₂" + change(CaseCharts.CO2, first, last));
        }
        return "As the " + Phrases.within(x.name()) + " rises from "
                + x.describe(x.levels().get(done[0])) + " to "
                + x.describe(x.levels().get(done[done.length - 1]))
                + (others.isEmpty() ? "" : " (" + usual.name + ")") + ", " + Phrases.and(changes) + "."
                + reserveRange(plans);
    }

    private static String change(Measure measure, Plan first, Plan last) {
        return " from " + measure.text(first).replace(" a year", "") + " to " + measure.text(last);
    }

    private static String reserveRange(List<Plan> plans) {
        double[] factors = CaseCharts.RESERVE.of(plans);
        return varies(factors)
                ? " The reserve factor runs from " + Unit.NUMBER.text(Numbers.min(factors)) + " to "
                        + Unit.NUMBER.text(Numbers.max(factors)) + "."
                : "";
    }

    private static boolean varies(double[] values) {
        return Numbers.max(values) > Numbers.min(values);
    }

    private List<Block> against(Factor x) {
        List<Factor> others = new ArrayList<>(factors);
        others.remove(x);
        List<Factor> lined = others.isEmpty() ? List.of() : List.of(others.remove(0));
        List<Held> lines = combinations(lined, MOST_LINES);
        int room = Math.max(1, MOST_PLANS_DRAWN / (x.levels().size() * lines.size()));
        List<Held> held = combinations(others, Math.min(room, MOST_OPTIONS));
        List<Block.Option> options = new ArrayList<>();
        for (Held still : held) {
            List<Block.Option> mixes = lines.stream()
                    .map(line -> new Block.Option(line.name, mix(x, space.along(x, still.offset + line.offset))))
                    .toList();
            List<Block> blocks = new ArrayList<>(curves(x, lines, still.offset));
            // What a sweep of tunings finds is its first curve. Of any other it is the mix.
            blocks.add(run.summary().text("command").endsWith("tune") ? blocks.size() : 0, menu("For", mixes, lines));
            options.add(new Block.Option(still.name, blocks));
        }
        List<Block> blocks = new ArrayList<>(List.of(menu("With", options, held)));
        if (space.isThinned() || x.levels().size() * lines.size() * held.size() < space.size()) {
            blocks.add(0, new Block.Paragraph("The charts show a selection. sweep.parquet has every scenario."));
        }
        return blocks;
    }

    private static Block menu(String label, List<Block.Option> options, List<Held> held) {
        int usual = IntStream.range(0, held.size())
                .filter(index -> held.get(index).usual)
                .findFirst()
                .orElse(0);
        return new Block.Choice(label, options, usual);
    }

    /** Of too many, an even spread that includes the usual one. */
    private static List<Held> combinations(List<Factor> factors, int most) {
        List<Held> all = List.of(new Held("", 0, true));
        for (Factor factor : factors) {
            List<Held> longer = new ArrayList<>();
            for (Held before : all) {
                for (Level level : factor.levels()) {
                    String name = (factor.name().equals("Scenario") ? "" : Phrases.within(factor.name()) + " ")
                            + factor.describe(level);
                    longer.add(new Held(
                            before.name.isEmpty() ? name : before.name + "; " + name,
                            before.offset + level.offset(),
                            before.usual && level.equals(factor.levels().get(factor.usual()))));
                }
            }
            all = longer;
        }
        List<Held> every = all;
        int step = (every.size() + most - 1) / most;
        int usual = IntStream.range(0, every.size())
                .filter(index -> every.get(index).usual)
                .findFirst()
                .orElse(0);
        return IntStream.range(0, every.size())
                .filter(index -> index % step == usual % step)
                .mapToObj(every::get)
                .toList();
    }

    private List<Block> mix(Factor x, List<Plan> plans) {
        CaseCharts charts = new CaseCharts(x.categories(), plans, run.palette());
        List<Block> blocks = new ArrayList<>(List.of(charts.generation(), charts.capacity(), charts.costs()));
        List<Series> hours = new ArrayList<>();
        for (String store : CaseCharts.union(plans, plan -> plan.summary().keys("storage"))) {
            for (String state : List.of("full", "empty")) {
                double[] counts = plans.stream()
                        .mapToDouble(plan -> plan.capacity(store) > 0
                                ? plan.summary().number("storage", store, "hours_" + state)
                                : Double.NaN)
                        .toArray();
                Paint paint = new Paint(run.palette().of(store).colour(), state.equals("empty"));
                hours.add(new Series(store + ", " + state, Mark.GROUPED_BAR, paint, new double[0], counts));
            }
        }
        if (hours.stream().anyMatch(series -> Numbers.any(series.y()))) {
            Axis time = Axis.of("Time", Unit.plain("hours a year"));
            blocks.add(Block.half("How long storage is full or empty", "", new Plot(x.categories(), time, hours)));
        }
        return blocks;
    }

    private List<Block> curves(Factor x, List<Held> lines, int offset) {
        List<List<Plan>> plans =
                lines.stream().map(line -> space.along(x, offset + line.offset)).toList();
        List<Plan> all = plans.stream().flatMap(List::stream).toList();
        List<Measure> measures = new ArrayList<>();
        if (varies(CaseCharts.RESERVE.of(all))) {
            measures.add(CaseCharts.RESERVE);
        }
        measures.add(Numbers.any(CaseCharts.LEVELISED.of(all)) ? CaseCharts.LEVELISED : CaseCharts.COST);
        measures.addAll(List.of(CaseCharts.CO2, CaseCharts.SHARE, CaseCharts.UNSERVED));
        if (lines.size() > 1) {
            CaseCharts.differingCapacities(all).stream()
                    .limit(MOST_CAPACITY_CHARTS)
                    .forEach(measures::add);
        }
        measures.removeIf(measure -> !Numbers.any(measure.of(all)));
        List<Block> blocks = new ArrayList<>();
        for (Measure measure : measures) {
            boolean fitted = measure.equals(CaseCharts.RESERVE);
            List<Series> series = new ArrayList<>();
            for (int line = 0; line < lines.size(); line++) {
                series.add(new Series(
                        lines.size() == 1 ? measure.name() : lines.get(line).name,
                        x.isNumeric() ? Mark.LINE_AND_DOTS : fitted ? Mark.DOTS : Mark.GROUPED_BAR,
                        Paint.shade(line),
                        x.numbers(),
                        measure.of(plans.get(line))));
            }
            Axis.Scale scale = fitted ? Axis.Scale.FITTED : Axis.Scale.FROM_ZERO;
            blocks.add(Block.half(
                    measure.name(), "", new Plot(x.axis(), Axis.of(measure.name(), measure.unit(), scale), series)));
        }
        return blocks;
    }

    private List<Block> listings() {
        List<Values> results = run.summary().list("results");
        List<Plan> plans = IntStream.range(0, Math.min(space.size(), MOST_LISTED))
                .mapToObj(space::plan)
                .toList();
        List<Measure> measures = new ArrayList<>(List.of(CaseCharts.COST, CaseCharts.SHARE, CaseCharts.CO2));
        if (varies(CaseCharts.RESERVE.of(plans))) {
            measures.add(0, CaseCharts.RESERVE);
        }
        CaseCharts.differingCapacities(plans).stream()
                .limit(MOST_CAPACITY_CHARTS)
                .forEach(measures::add);
        List<String> heading = new ArrayList<>();
        space.factors().forEach(factor -> heading.add(factor.name()));
        measures.forEach(measure -> heading.add(measure.name()));
        List<List<String>> rows = new ArrayList<>(List.of(heading));
        for (int row = 0; row < plans.size(); row++) {
            List<String> cells = new ArrayList<>(space.valuesOf(row));
            Plan plan = plans.get(row);
            measures.forEach(measure -> cells.add(measure.text(plan)));
            rows.add(cells);
        }
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Listing(plans.size() < space.size() ? "The first " + plans.size() : "", rows));
        List<List<String>> failures = new ArrayList<>(List.of(List.of("Scenario", "Why it failed")));
        results.stream()
                .filter(result -> result.has("error"))
                .forEach(result -> failures.add(List.of(result.text("scenario"), result.text("error"))));
        if (failures.size() > 1) {
            blocks.add(0, Assumptions.listing("Failed scenarios", failures));
        }
        return blocks;
    }
}
