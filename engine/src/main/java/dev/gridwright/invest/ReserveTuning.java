package dev.gridwright.invest;

import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** The best reserve factor for a given mix (section 3.5). The cost is bumpy in it, so a whole range is scanned. */
public final class ReserveTuning {
    /** A batch is saved when it ends, so this is the most that a stopped run loses. */
    private static final int FACTORS_PER_BATCH = 16;

    /** The scan is followed by this many finer ones around its best point. */
    private static final int REFINEMENTS = 2;

    private static final int STEPS_PER_COARSER_STEP = 5;

    /** Costs that agree this closely are equal, and the factor nearest 1 wins. */
    private static final double ROUND_OFF_SHARE = 1e-11;

    private ReserveTuning() {}

    /** The curve holds every factor that was tried, in rising order. */
    public record Result(Evaluation best, List<Evaluation> curve) {}

    public static long mostEvaluations(Range factors) {
        return (long) factors.size() + REFINEMENTS * 2 * (STEPS_PER_COARSER_STEP - 1);
    }

    public static Result run(Evaluator evaluator, Range factors) {
        List<Double> capacities = Candidate.of(evaluator.base()).capacities();
        for (long first = 0; first < (long) factors.size(); first += FACTORS_PER_BATCH) {
            evaluator.evaluate(LongStream.range(first, Math.min(first + FACTORS_PER_BATCH, (long) factors.size()))
                    .mapToObj(index -> new Candidate(capacities, factors.value(index)))
                    .toList());
        }
        double step = factors.step();
        for (int round = 0; round < REFINEMENTS; round++) {
            step /= STEPS_PER_COARSER_STEP;
            double centre = best(evaluator).candidate().reserveFactor();
            Range around = new Range(centre, centre, step);
            evaluator.evaluate(LongStream.range(1 - STEPS_PER_COARSER_STEP, STEPS_PER_COARSER_STEP)
                    .mapToDouble(around::value)
                    .filter(factor -> factor >= factors.first() && factor <= factors.last())
                    .mapToObj(factor -> new Candidate(capacities, factor))
                    .toList());
        }
        return new Result(best(evaluator), curve(evaluator));
    }

    private static List<Evaluation> curve(Evaluator evaluator) {
        return evaluator.path().stream()
                .map(Evaluator.Step::evaluation)
                .sorted(Comparator.comparingDouble(each -> each.candidate().reserveFactor()))
                .toList();
    }

    private static Evaluation best(Evaluator evaluator) {
        double least = evaluator.best().totalCost();
        return curve(evaluator).stream()
                .filter(each -> each.totalCost() <= least + ROUND_OFF_SHARE * Math.abs(least))
                .min(Comparator.comparingDouble(
                        each -> Math.abs(each.candidate().reserveFactor() - 1)))
                .orElseThrow();
    }
}
