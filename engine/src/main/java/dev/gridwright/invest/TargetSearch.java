package dev.gridwright.invest;

import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Steering;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The cheapest plan that meets some targets in its simulated operation. Each round puts a price on the targets, which
 * steers both the dispatch and a search. The {@link TargetMaster} then sets the next prices from all plans so far. In
 * the end its blend is simulated, and moved until it just meets the targets.
 */
final class TargetSearch {
    static final int MOST_ROUNDS = 30;
    static final int MOST_LAST_STEPS = 20;

    /** The highest price that the master may ask grows by this factor while a target is missed, and so many times. */
    private static final double PRICE_GROWTH = 8;

    private static final int MOST_GROWTHS = 6;

    /** By this many times the first highest price, the merit order has long settled. More would only cost digits. */
    private static final double MOST_STEERING = 64;

    /** The rounds end when the master's cost is within this many search tolerances of the best bound. */
    private static final double TOLERANCES_TO_END = 30;

    private static final double TOLERANCES_FOR_A_ROUND = 5;

    private final Evaluator evaluator;
    private final SearchSpace space;
    private final SearchSettings settings;
    private final List<Target> targets;
    private final List<Evaluation> plans = new ArrayList<>();
    private final double[] firstHighestPrices;
    private final double[] highestPrices;

    TargetSearch(Evaluator evaluator, SearchSpace space, SearchSettings settings, List<Target> targets) {
        this.evaluator = evaluator;
        this.space = space;
        this.settings = settings;
        this.targets = targets;
        firstHighestPrices = new double[targets.size()];
        highestPrices = new double[targets.size()];
    }

    Plan run() {
        Goal goal = Goal.unpriced(targets);
        Search.Found free = Search.from(evaluator, space.from(space.start().with(Steering.NONE)), settings, goal);
        if (goal.isMetBy(free.best())) {
            return new Plan(free.best(), goal, free.converged());
        }
        plans.addAll(free.priced());
        Arrays.setAll(firstHighestPrices, target -> firstHighestPrice(targets.get(target), free.best()));
        Arrays.setAll(highestPrices, target -> firstHighestPrices[target]);
        double bound = Double.NEGATIVE_INFINITY;
        boolean searchesEnded = true;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            TargetMaster master = master(new double[targets.size()]);
            goal = new Goal(targets, master.prices());
            Candidate start = goal.best(plans.stream()).candidate().with(steering(goal));
            Search.Found found =
                    Search.near(evaluator, space.from(start), settings.loosened(TOLERANCES_FOR_A_ROUND), goal);
            plans.addAll(found.priced());
            searchesEnded = found.converged();
            bound = Math.max(bound, goal.of(goal.best(plans.stream())));
            TargetMaster next = master(new double[targets.size()]);
            boolean settled = next.cost() - bound <= TOLERANCES_TO_END * allowance(next.cost());
            if (next.missed().isEmpty() && settled) {
                return finish(next, searchesEnded);
            }
            if (settled && !raisePrices(next.missed())) {
                return finish(next, searchesEnded);
            }
        }
        return finish(master(new double[targets.size()]), false);
    }

    private double allowance(double cost) {
        return settings.tolerance() * Math.abs(cost);
    }

    private TargetMaster master(double[] margins) {
        return TargetMaster.solve(plans, targets, highestPrices, margins);
    }

    /** A price at which the target starts to weigh against the whole cost. */
    private double firstHighestPrice(Target target, Evaluation free) {
        double perMwh = Math.max(1, Math.abs(free.objective()) / Math.max(1, free.loadMwh()));
        return target.kind() == Target.Kind.UNSERVED_CAP ? system().unservedCostPerMwh() : perMwh;
    }

    /** False if they are all as high as they go. */
    private boolean raisePrices(List<Integer> missed) {
        boolean raised = false;
        for (int target : missed) {
            if (highestPrices[target] < firstHighestPrices[target] * Math.pow(PRICE_GROWTH, MOST_GROWTHS)) {
                highestPrices[target] *= PRICE_GROWTH;
                raised = true;
            }
        }
        return raised;
    }

    private PowerSystem system() {
        return evaluator.base().system();
    }

    private Steering steering(Goal goal) {
        double co2PerTonne = 0;
        double unservedPerMwh = 0;
        Map<String, Double> outputPerMwh = new TreeMap<>();
        for (int target = 0; target < targets.size(); target++) {
            double price = Math.min(goal.prices().get(target), MOST_STEERING * firstHighestPrices[target]);
            switch (targets.get(target).kind()) {
                case CO2_CAP -> co2PerTonne += price;
                case UNSERVED_CAP -> unservedPerMwh += price;
                case RENEWABLE_SHARE ->
                    system().technologies().stream()
                            .filter(Technology.Dispatchable.class::isInstance)
                            .forEach(plant -> outputPerMwh.merge(plant.name(), price, Double::sum));
            }
        }
        return new Steering(List.of(new Steering.Part(1, co2PerTonne, outputPerMwh, unservedPerMwh)));
    }

    /** A blend's figures are only near the mean of its plans', so it is simulated, and then corrected. */
    private Plan finish(TargetMaster master, boolean converged) {
        Goal goal = new Goal(targets, master.prices());
        List<Evaluation> tried = new ArrayList<>(List.of(price(master.blend())));
        double[] margins = new double[targets.size()];
        while (master.missed().isEmpty() && !goal.isMetBy(last(tried)) && tried.size() < MOST_LAST_STEPS / 2) {
            Arrays.setAll(
                    margins,
                    target -> 2
                            * (margins[target] + Math.max(0, targets.get(target).excess(last(tried)))));
            tried.add(price(master(margins).blend()));
        }
        if (goal.isMetBy(last(tried))) {
            List<Evaluation> others = tried.size() > 1
                    ? List.of(tried.get(tried.size() - 2))
                    : master.blend().plans();
            others.stream()
                    .filter(plan -> !goal.isMetBy(plan))
                    .min(Comparator.comparingDouble(Evaluation::objective))
                    .ifPresent(outside -> closeIn(last(tried), outside, goal, tried));
        }
        plans.addAll(tried);
        return new Plan(
                plans.stream()
                        .filter(goal::isMetBy)
                        .min(Comparator.comparingDouble(Evaluation::objective))
                        .orElse(tried.get(0)),
                goal,
                converged);
    }

    /** Along the line from a plan that meets the targets to a cheaper one that does not. */
    private void closeIn(Evaluation inside, Evaluation outside, Goal goal, List<Evaluation> tried) {
        Bracket shares = new Bracket(0, worstExcess(inside, goal), 1, worstExcess(outside, goal));
        double span = inside.objective() - outside.objective();
        double spare = goal.of(inside) - inside.objective();
        while (Math.min(span * shares.width(), spare == 0 ? span : -spare) > allowance(inside.objective())
                && tried.size() < MOST_LAST_STEPS) {
            double share = shares.next();
            Evaluation plan = price(new Blend(List.of(inside, outside), List.of(1 - share, share)));
            tried.add(plan);
            shares.add(share, worstExcess(plan, goal));
            spare = goal.isMetBy(plan) ? goal.of(plan) - plan.objective() : spare;
        }
    }

    /** In dollars at the first highest prices, so that the targets can be compared. */
    private double worstExcess(Evaluation plan, Goal goal) {
        double worst = IntStream.range(0, targets.size())
                .mapToDouble(target ->
                        firstHighestPrices[target] * targets.get(target).excess(plan))
                .max()
                .orElseThrow();
        return goal.isMetBy(plan) ? Math.min(0, worst) : worst;
    }

    private Evaluation price(Blend blend) {
        return evaluator.evaluate(blend.candidate());
    }

    private static Evaluation last(List<Evaluation> tried) {
        return tried.get(tried.size() - 1);
    }
}
