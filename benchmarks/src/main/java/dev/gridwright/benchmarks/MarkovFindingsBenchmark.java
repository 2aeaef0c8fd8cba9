package dev.gridwright.benchmarks;

import dev.gridwright.markov.Decomposition;
import dev.gridwright.markov.OperatedPlan;
import dev.gridwright.markov.Plan;
import dev.gridwright.markov.ScreeningPlan;
import dev.gridwright.markov.chain.NetDemand;
import dev.gridwright.markov.compare.Sample;
import dev.gridwright.markov.compare.Trial;
import dev.gridwright.markov.dispatch.Outcome;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.markov.model.Plant;
import dev.gridwright.markov.model.ScenarioTree;
import dev.gridwright.parallel.Workers;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The findings of the Markov paper, tried on real years. Its argument is the folder of the reference cases. */
public final class MarkovFindingsBenchmark {
    private static final int YEARS = 50;

    /** The slow and the fast plant are built anew, at the capital costs of conf/markov.yaml. */
    private record Case(String file, String slow, String fast, int unitMw, List<String> more) {
        List<String> settings(int coarseness) {
            String invest = "technologies.%s.invest={capital_cost: %d, lifetime: 30, unit_size: %d}";
            return Stream.concat(
                            more.stream(),
                            Stream.of(
                                    invest.formatted(slow, 1_100_000, unitMw * coarseness),
                                    invest.formatted(fast, 600_000, unitMw * coarseness)))
                    .toList();
        }
    }

    private MarkovFindingsBenchmark() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        String cases = args.length > 0 ? args[0] : "../shared/cases";
        for (Case each : List.of(
                new Case(
                        cases + "/pjm-2019/aggregated.yaml",
                        "steam",
                        "turbine",
                        1000,
                        List.of("markov.baseload=nuclear")),
                new Case(
                        cases + "/germany-2024/market.yaml",
                        "lignite",
                        "gas",
                        500,
                        List.of("technologies.coal=null")))) {
            System.out.println(each.file);
            MarkovModel model = MarkovCases.read(each.file, each.settings(1));
            Plan today = againstScreening(model);
            System.out.println("With the periods of each day in the order 0, 4, 1, 5, 2, 6, 3, 7:");
            againstScreening(reordered(model, period -> period / 2 + period % 2 * 4));
            for (List<String> standing : List.of(List.<String>of(), asExisting(today))) {
                for (int factor : List.of(1, 2)) {
                    withRampsToCome(each, standing, factor);
                }
            }
        }
    }

    private static List<String> asExisting(Plan plan) {
        List<Plant> plants = plan.model().plants();
        return IntStream.range(0, plants.size())
                .filter(p -> plants.get(p).expansion() != null)
                .mapToObj(p -> "technologies.%s.invest={existing: %.0f, max: %.0f}"
                        .formatted(plants.get(p).name(), plan.orderedMw(0, p), 2 * plan.orderedMw(0, p)))
                .toList();
    }

    private static Plan best(MarkovModel model) {
        return Decomposition.exact(Workers.SEQUENTIAL).solve(model).plan();
    }

    private static Plan againstScreening(MarkovModel model) {
        ScreeningPlan screened = ScreeningPlan.of(model);
        Trial ours = Trial.of(best(model), YEARS, 1);
        Trial theirs = Trial.of(screened.plan(), YEARS, 1);
        print(
                "markov",
                ours,
                ours.plan().yearlyInvestmentCost() + ours.expected().cost());
        print("screening", theirs, screened.predictedCost());
        Sample saving = Sample.of(IntStream.range(0, YEARS)
                .mapToDouble(year -> theirs.totalCosts()[year] - ours.totalCosts()[year])
                .toArray());
        System.out.printf("  saving %,.1f ± %,.1f M$%n", saving.mean() / 1e6, saving.standardError() / 1e6);
        return ours.plan();
    }

    private static void print(String name, Trial trial, double predictedCost) {
        Sample costs = Sample.of(trial.totalCosts());
        Outcome real = trial.onSeries().orElseThrow();
        double investmentCost = trial.plan().yearlyInvestmentCost();
        System.out.printf(
                "  %s: %s; investment %,.0f; predicted %,.0f; fresh years %,.0f ± %,.0f M$, shedding %.1f h; series %,.0f M$, %.0f h%n",
                name,
                orders(trial.plan(), 0),
                investmentCost / 1e6,
                predictedCost / 1e6,
                costs.mean() / 1e6,
                costs.standardError() / 1e6,
                trial.years().stream()
                        .mapToDouble(Outcome::shortageHours)
                        .average()
                        .orElseThrow(),
                (investmentCost + real.cost()) / 1e6,
                real.shortageHours());
    }

    /** The duration curve stays just as it was. */
    private static MarkovModel reordered(MarkovModel model, IntUnaryOperator source) {
        NetDemand.Observed real = (NetDemand.Observed) model.netDemand();
        List<double[]> series = Stream.of(real.loadMw(), real.windMw(), real.otherMw())
                .map(mw -> IntStream.range(0, mw.length)
                        .mapToDouble(row -> mw[row - row % real.periods() + source.applyAsInt(row % real.periods())])
                        .toArray())
                .toList();
        NetDemand shuffled = new NetDemand.Observed(
                series.get(0),
                series.get(1),
                series.get(2),
                real.states(),
                real.seasonNames(),
                real.seasonOfDay(),
                real.hoursPerYear());
        return new MarkovModel(
                shuffled,
                model.plants(),
                model.unservedCostPerMwh(),
                model.allowsShedding(),
                model.levelMw(),
                model.tree());
    }

    /** The paper's Figure 8, at its 8%: load grows by 10% or not at all in each of three stages. */
    private static void withRampsToCome(Case each, List<String> standing, int factor) {
        String growth = "demand_growth: [0.1, 0]";
        MarkovModel model = MarkovCases.read(
                each.file,
                Stream.concat(each.settings(standing.isEmpty() ? 4 : 2).stream(), standing.stream())
                        .toList(),
                "interest_rate=0.08",
                "markov.tree.branching=[{%s, ramp_factor: %d}, {%s}, {%s}]".formatted(growth, factor, growth, growth));
        Plan plan = best(model);
        ScenarioTree tree = model.tree();
        System.out.printf(
                "From %s, with ramps times %d from year 5: %,.0f M$ a year%n",
                standing.isEmpty() ? "nothing" : "the one-stage plan",
                factor,
                OperatedPlan.of(plan, Workers.SEQUENTIAL).yearlyCost() / 1e6);
        for (int n = 0; tree.canOrder(n, 1); n++) {
            System.out.printf("  node %s orders %s%n", tree.node(n).name(), orders(plan, n));
        }
    }

    private static String orders(Plan plan, int node) {
        List<Plant> plants = plan.model().plants();
        return IntStream.range(0, plants.size())
                .filter(p -> plants.get(p).expansion() != null)
                .mapToObj(p -> "%s %,.0f MW".formatted(plants.get(p).name(), plan.orderedMw(node, p)))
                .collect(Collectors.joining(", "));
    }
}
