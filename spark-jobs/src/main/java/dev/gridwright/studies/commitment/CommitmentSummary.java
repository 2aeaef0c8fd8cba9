package dev.gridwright.studies.commitment;

import static dev.gridwright.studies.TextTable.figure;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.gridwright.commitment.Comparison;
import dev.gridwright.commitment.Formulation;
import dev.gridwright.commitment.Method;
import dev.gridwright.commitment.Profit;
import dev.gridwright.commitment.Solved;
import dev.gridwright.commitment.Totals;
import dev.gridwright.commitment.YearCheck;
import dev.gridwright.commitment.check.ScheduleChecker;
import dev.gridwright.commitment.check.Violation;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.commitment.model.Plan;
import dev.gridwright.commitment.model.Prices;
import dev.gridwright.commitment.model.Quantity;
import dev.gridwright.runs.Json;
import dev.gridwright.scenario.commitment.CommitmentScenario;
import dev.gridwright.series.Timeline;
import dev.gridwright.series.representative.Weeks;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keys of {@code summary.json}. Every schedule that enters it goes through the checker. */
final class CommitmentSummary {
    /** A year that costs this share more or less than the weeks said is pointed out. */
    private static final double NOTABLE_MISS = 0.02;

    private static final double NEGLIGIBLE_MWH = 0.005;

    private final CommitmentCase system;
    private final Method method;
    private final List<Period> periods;
    private final Solved solved;
    private final boolean hasPeakWeek;
    private final JsonObject json;
    private final JsonArray warnings = new JsonArray();

    CommitmentSummary(
            CommitmentScenario scenario, Method method, List<Period> periods, Solved solved, List<Profit> profits) {
        this.method = method;
        this.periods = periods;
        this.solved = solved;
        system = scenario.system();
        hasPeakWeek = scenario.weeks().withPeak();
        Totals totals = Totals.of(system, solved.plan(), periods, solved.schedules());
        json = figures(totals);
        json.add("warnings", warnings);
        addSearch();
        addPlan(totals, profits);
        addPrices();
        json.addProperty("hours", system.hours());
        json.addProperty("years", system.years());
        json.addProperty("violations", 0);
        report(new ScheduleChecker(system, solved.plan(), method.relax()).ofResult(periods, solved.periods()));
        warnOfBreaches("Unit by unit", totals);
    }

    JsonObject json() {
        return json;
    }

    /** What the weeks and the whole year both report. */
    private JsonObject figures(Totals totals) {
        JsonObject figures = new JsonObject();
        figures.addProperty("total_cost", totals.totalCost());
        figures.addProperty("investment_cost", totals.investmentCost());
        figures.addProperty("operating_cost", totals.costs().sum());
        figures.add("operating_cost_parts", Json.tree(totals.costs()));
        double servedMwh = totals.loadMwh() - totals.unservedMwh();
        figures.addProperty(
                "levelised_cost_per_mwh", servedMwh > 0 ? Double.valueOf(totals.totalCost() / servedMwh) : null);
        figures.add("generation", Json.tree(totals.generationMwh()));
        figures.add("curtailed_mwh", Json.tree(totals.curtailedMwh()));
        figures.addProperty("load_mwh", totals.loadMwh());
        figures.addProperty("unserved_mwh", totals.unservedMwh());
        figures.addProperty("shortage_hours", totals.shortageHours());
        figures.addProperty("dumped_mwh", totals.dumpedMwh());
        figures.addProperty("reserve_shortfall_mwh", totals.reserveShortfallMwh());
        figures.addProperty("shifted_mwh", totals.shiftedMwh());
        figures.add("emissions_tonnes", Json.tree(totals.emissionsTonnes()));
        JsonObject starts = new JsonObject();
        for (int i = 0; i < system.fleets().size(); i++) {
            if (system.fleets().get(i).sizing().isWhole()) {
                add(starts, system.fleets().get(i).technology(), totals.yearly(Quantity.STARTS, i));
            }
        }
        figures.add("starts", starts);
        return figures;
    }

    private static void add(JsonObject sums, String key, double amount) {
        sums.addProperty(key, amount + (sums.has(key) ? sums.get(key).getAsDouble() : 0));
    }

    private void addSearch() {
        json.addProperty("status", solved.outcome().word());
        json.addProperty("lower_bound", solved.lowerBound());
        json.addProperty("gap", Double.isFinite(solved.gap()) ? Double.valueOf(solved.gap()) : null);
        json.addProperty("relaxed", method.relax());
        json.addProperty("relaxed_cost", solved.relaxedCost());
        json.addProperty(
                "plants", !method.relax() && Formulation.isOneByOne(system, method.plants()) ? "each" : "counts");
        if (solved.outcome() == Solved.Outcome.TIME_LIMIT) {
            warnings.add(
                    "The time ran out before the gap was proven. The best plan lies between the bound and this one.");
        } else if (solved.outcome() == Solved.Outcome.FEASIBLE) {
            warnings.add("Counts of units ramp faster than the units can, so the gap stays open."
                    + " `commitment.plants: each` closes it.");
        } else if (solved.outcome() == Solved.Outcome.BREACHED) {
            warnings.add("The units cannot ramp as their counts do, so this plan breaks the rules."
                    + " Use `commitment.plants: each`.");
        }
    }

    private void addPlan(Totals totals, List<Profit> profits) {
        Plan plan = solved.plan();
        json.add("capacity", Json.tree(system.capacities(plan)));
        json.add("new_capacity", byTechnology(profits, Profit::newCapacity));
        JsonObject units = new JsonObject();
        for (int i = 0; i < system.fleets().size(); i++) {
            if (system.fleets().get(i).sizing().isWhole()) {
                double count = plan.fleetMw()[i] / system.fleets().get(i).unitMw();
                add(units, system.fleets().get(i).technology(), method.relax() ? count : Math.rint(count));
            }
        }
        json.add("units", units);
        JsonObject stores = new JsonObject();
        for (int i = 0; i < system.stores().size(); i++) {
            JsonObject store = new JsonObject();
            store.addProperty(
                    "power_mw", plan.storeMw()[i] * system.stores().get(i).dischargeShare());
            store.addProperty("charged_mwh", totals.yearly(Quantity.CHARGE, i));
            store.addProperty("spilt_mwh", totals.yearly(Quantity.SPILL, i));
            stores.add(system.stores().get(i).technology(), store);
        }
        json.add("storage", stores);
        json.add("profit", byTechnology(profits, Profit::profit));
    }

    private JsonObject byTechnology(List<Profit> profits, ToDoubleFunction<Profit> figure) {
        JsonObject sums = new JsonObject();
        system.capacities(solved.plan()).keySet().forEach(name -> add(sums, name, 0));
        profits.forEach(each -> add(sums, each.technology(), figure.applyAsDouble(each)));
        return sums;
    }

    private void addPrices() {
        JsonObject prices = new JsonObject();
        prices.addProperty("energy", mean(Prices::energy));
        if (system.rules().reserves() != null) {
            prices.addProperty("reserve_up", mean(Prices::up));
            prices.addProperty("reserve_down", mean(Prices::down));
            prices.addProperty("reserve_tertiary", mean(Prices::tertiary));
        }
        prices.addProperty("co2", system.rules().policy().co2PricePerTonne() + solved.co2Price());
        prices.addProperty("co2_relaxed", system.rules().policy().co2PricePerTonne() + solved.relaxedCo2Price());
        prices.addProperty("lost_load", system.rules().lostLoadCostPerMwh());
        json.add("prices", prices);
    }

    private double mean(Function<Prices, double[]> kind) {
        double sum = 0;
        double hours = 0;
        for (int p = 0; p < periods.size(); p++) {
            sum += periods.get(p).weight()
                    * Arrays.stream(kind.apply(solved.periods().get(p).prices()))
                            .sum();
            hours += periods.get(p).weight() * periods.get(p).hours();
        }
        return sum / hours;
    }

    void addWeeks(Weeks weeks) {
        JsonObject chosen = new JsonObject();
        chosen.add(
                "chosen",
                Json.tree(Arrays.stream(weeks.indices()).map(week -> week + 1).toArray()));
        chosen.add("weights", Json.tree(periods.stream().map(Period::weight).toList()));
        double[] netLoadMw = system.expecting(solved.plan().renewableMw()).netLoadMw();
        chosen.addProperty("error_mw", weeks.errorMw(netLoadMw));
        chosen.addProperty("sets_scored", weeks.setsScored());
        chosen.addProperty("exact", weeks.exact());
        json.add("weeks", chosen);
        int leftOver = netLoadMw.length / Timeline.HOURS_PER_WEEK * Timeline.HOURS_PER_WEEK;
        double peakMw = Arrays.stream(netLoadMw).max().orElseThrow();
        if (hasPeakWeek && Arrays.stream(netLoadMw, 0, leftOver).allMatch(mw -> mw < peakMw)) {
            warnings.add("The highest net load comes after the last whole week, so the peak week lacks it."
                    + " Move the weeks with `series.from`.");
        }
    }

    void addYear(YearCheck.Year year) {
        Totals totals = checked(solved.plan(), year);
        JsonObject figures = figures(totals);
        figures.addProperty("largest_gap", year.largestGap());
        json.add("year", figures);
        warnOfBreaches("Over the whole year", totals);
        double miss = (totals.totalCost() - solved.cost()) / Math.abs(solved.cost());
        if (Math.abs(miss) > NOTABLE_MISS) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The whole year costs %.1f%% %s than the weeks said. Raise `commitment.weeks`%s.",
                    100 * Math.abs(miss),
                    miss > 0 ? "more" : "less",
                    hasPeakWeek || miss < 0 ? "" : ", or set `commitment.peak_week: true`"));
        }
    }

    private Totals checked(Plan plan, YearCheck.Year year) {
        Period whole = Period.whole(system);
        report(new ScheduleChecker(system.fixedAt(plan), plan, method.relax()).ofSchedule(whole, year.schedule()));
        return Totals.of(system, plan, List.of(whole), List.of(year.schedule()));
    }

    void addComparison(
            List<Comparison.Without> experiments, Comparison.Screened screened, YearCheck.@Nullable Year year) {
        JsonObject comparison = new JsonObject();
        comparison.add("cost_of", differences(experiments, false));
        comparison.add("value_of", differences(experiments, true));
        ScheduleChecker checker = new ScheduleChecker(system.fixedAt(screened.plan()), screened.plan(), method.relax());
        for (int p = 0; p < periods.size(); p++) {
            report(checker.ofSchedule(periods.get(p), screened.schedules().get(p)));
        }
        JsonObject screening = figures(Totals.of(system, screened.plan(), periods, screened.schedules()));
        screening.add("capacity", Json.tree(system.capacities(screened.plan())));
        screening.addProperty("assumed_cost", screened.assumedCost());
        if (year != null) {
            screening.add("year", figures(checked(screened.plan(), year)));
        }
        comparison.add("screening_curve", screening);
        json.add("comparison", comparison);
    }

    private JsonObject differences(List<Comparison.Without> experiments, boolean ofFlexibility) {
        JsonObject differences = new JsonObject();
        for (Comparison.Without each : experiments) {
            if (each.family().isFlexibility() == ofFlexibility) {
                differences.add(each.family().word(), difference(each.best(), ofFlexibility ? -1 : 1));
            }
        }
        return differences;
    }

    /** Each plan is only proven within a gap, so the true difference lies between the least and the most. */
    private JsonObject difference(Comparison.@Nullable Best without, int sign) {
        JsonObject difference = new JsonObject();
        difference.addProperty(
                "status", without == null ? "infeasible" : without.outcome().word());
        if (without != null) {
            double one = sign * (solved.lowerBound() - without.cost());
            double other = sign * (solved.cost() - without.lowerBound());
            difference.addProperty("difference", sign * (solved.cost() - without.cost()));
            difference.addProperty("least", Math.min(one, other));
            difference.addProperty("most", Math.max(one, other));
            difference.addProperty("total_cost", without.cost());
            difference.add("capacity", Json.tree(without.capacity()));
        }
        return difference;
    }

    private void warnOfBreaches(String where, Totals totals) {
        if (totals.dumpedMwh() > NEGLIGIBLE_MWH) {
            warnings.add(where + ", the plan has to dump " + figure(totals.dumpedMwh()) + " MWh a year.");
        }
        if (totals.reserveShortfallMwh() > NEGLIGIBLE_MWH) {
            warnings.add(
                    where + ", the plan lacks " + figure(totals.reserveShortfallMwh()) + " MWh of reserve a year.");
        }
        double cap = system.rules().co2CapTonnes();
        if (totals.emissionsTonnes().co2() > cap * (1 + 1e-6) + NEGLIGIBLE_MWH) {
            warnings.add(where + ", the plan emits "
                    + figure(totals.emissionsTonnes().co2() - cap) + " t of CO2 a year above the cap.");
        }
    }

    private void report(List<Violation> violations) {
        json.addProperty("violations", json.get("violations").getAsInt() + violations.size());
        Map<String, List<Violation>> byRule = violations.stream()
                .collect(Collectors.groupingBy(Violation::rule, LinkedHashMap::new, Collectors.toList()));
        byRule.values()
                .forEach(broken -> warnings.add("A schedule breaks a rule " + broken.size()
                        + " times, and must not be trusted. The first: " + broken.get(0)));
    }
}
