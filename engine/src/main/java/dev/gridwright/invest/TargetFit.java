package dev.gridwright.invest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A blend's figures are only near the mean of its plans'. This simulates it, and moves it until it just meets the targets. */
final class TargetFit {
    private static final int MOST_BLENDS = 6;
    private static final int MOST_STEPS_ON_A_LINE = 16;
    static final int MOST_EVALUATIONS = (MOST_BLENDS + 1) * (5 + MOST_STEPS_ON_A_LINE);

    private final Evaluator evaluator;
    private final Goal goal;
    private final double[] weights;
    private final double allowance;
    private final List<Evaluation> tried = new ArrayList<>();

    /**
     * The goal has the targets' prices.
     *
     * @param weights dollars for a unit of each target's excess, by which they can be compared even where one is free
     * @param allowance the dollars that may be spent on doing better than the targets ask
     */
    TargetFit(Evaluator evaluator, Goal goal, double[] weights, double allowance) {
        this.evaluator = evaluator;
        this.goal = goal;
        this.weights = weights;
        this.allowance = allowance;
    }

    /** Takes the best blend for targets that are tightened by some margins, and returns every plan that it tried. */
    List<Evaluation> run(Function<double[], Blend> blendWithin) {
        double[] margins = new double[weights.length];
        Blend first = blendWithin.apply(margins);
        List<Evaluation> missing = new ArrayList<>(first.plans());
        Evaluation plan = steered(first);
        for (int blends = 1; blends < MOST_BLENDS && !goal.isMetBy(plan); blends++) {
            Evaluation missed = plan;
            missing = List.of(missed);
            Arrays.setAll(margins, target -> widened(margins[target], target, missed));
            plan = steered(blendWithin.apply(margins));
        }
        Evaluation meeting = plan;
        missing.stream()
                .filter(other -> goal.isMetBy(meeting) && !goal.isMetBy(other))
                .min(Comparator.comparingDouble(Evaluation::objective))
                .ifPresent(outside -> closeIn(meeting, outside, this::worstExcess, this::spare));
        return tried;
    }

    /** A miss by round-off gets a margin that is large enough to move the blend. */
    private double widened(double margin, int target, Evaluation plan) {
        double excess = excess(goal.targets().get(target), plan);
        return excess > 0 ? 2 * (margin + excess) + allowance / weights[target] : margin;
    }

    /** Steerings mix least like their mean. So the capacities are held, and the mix is moved to fit the target that is farthest off. */
    private Evaluation steered(Blend blend) {
        Evaluation mixed = price(blend.candidate());
        int worst = IntStream.range(0, weights.length)
                .boxed()
                .max(Comparator.comparingDouble(target -> Math.abs(pricedExcess(target, mixed))))
                .orElseThrow();
        Target target = goal.targets().get(worst);
        if (mixed.candidate().steering().parts().size() == 1) {
            return mixed;
        }
        ToDoubleFunction<Evaluation> excess = plan -> excess(target, plan);
        ToDoubleFunction<Evaluation> spare =
                plan -> target.isExtreme() ? Double.POSITIVE_INFINITY : -pricedExcess(worst, plan);
        List<Evaluation> mixes = new ArrayList<>(List.of(mixed));
        blend.plans()
                .forEach(plan ->
                        mixes.add(price(mixed.candidate().with(plan.candidate().steering()))));
        mixes.sort(Comparator.comparingDouble(plan -> Math.abs(target.excess(plan))));
        Optional<Evaluation> inside = mixes.stream().filter(target::isMetBy).findFirst();
        Optional<Evaluation> outside =
                mixes.stream().filter(plan -> !target.isMetBy(plan)).findFirst();
        return inside.isPresent() && outside.isPresent()
                ? closeIn(inside.get(), outside.get(), excess, spare)
                : mixes.get(0);
    }

    /** The last plan without excess on the line between two, once little is left to gain. */
    private Evaluation closeIn(
            Evaluation inside,
            Evaluation outside,
            ToDoubleFunction<Evaluation> excess,
            ToDoubleFunction<Evaluation> spare) {
        Bracket shares = new Bracket(0, excess.applyAsDouble(inside), 1, excess.applyAsDouble(outside));
        double span = inside.objective() - outside.objective();
        Evaluation last = inside;
        for (int step = 0;
                step < MOST_STEPS_ON_A_LINE && Math.min(span * shares.width(), spare.applyAsDouble(last)) > allowance;
                step++) {
            double share = shares.next();
            Evaluation plan = price(new Blend(List.of(inside, outside), List.of(1 - share, share)).candidate());
            shares.add(share, excess.applyAsDouble(plan));
            last = excess.applyAsDouble(plan) <= 0 ? plan : last;
        }
        return last;
    }

    /** Without round-off above 0. */
    private static double excess(Target target, Evaluation plan) {
        return target.isMetBy(plan) ? Math.min(0, target.excess(plan)) : target.excess(plan);
    }

    private double pricedExcess(int target, Evaluation plan) {
        return goal.prices().get(target) * goal.targets().get(target).excess(plan);
    }

    private double worstExcess(Evaluation plan) {
        return IntStream.range(0, weights.length)
                .mapToDouble(target -> weights[target] * excess(goal.targets().get(target), plan))
                .max()
                .orElseThrow();
    }

    /** What a plan spends on doing better than the targets ask. */
    private double spare(Evaluation plan) {
        return goal.targets().stream().anyMatch(Target::isExtreme)
                ? Double.POSITIVE_INFINITY
                : plan.objective() - goal.of(plan);
    }

    private Evaluation price(Candidate candidate) {
        Evaluation plan = evaluator.evaluate(candidate);
        tried.add(plan);
        return plan;
    }
}
