package dev.gridwright.invest;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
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
        return run(evaluator, Candidate.of(evaluator.base()), factors);
    }

    /** For a plan other than the one that the case states. */
    public static Result run(Evaluator evaluator, Candidate plan, Range factors) {
        Map<Double, Evaluation> curve = new TreeMap<>();
        Consumer<DoubleStream> scan = batch -> evaluator
                .evaluate(batch.mapToObj(plan::withReserveFactor).toList())
                .forEach(each -> curve.put(each.candidate().reserveFactor(), each));
        for (long first = 0; first < (long) factors.size(); first += FACTORS_PER_BATCH) {
            scan.accept(LongStream.range(first, Math.min(first + FACTORS_PER_BATCH, (long) factors.size()))
                    .mapToDouble(factors::value));
        }
        double step = factors.step();
        for (int round = 0; round < REFINEMENTS; round++) {
            step /= STEPS_PER_COARSER_STEP;
            double centre = best(curve.values()).candidate().reserveFactor();
            Range around = new Range(centre, centre, step);
            scan.accept(LongStream.range(1 - STEPS_PER_COARSER_STEP, STEPS_PER_COARSER_STEP)
                    .mapToDouble(around::value)
                    .filter(factor -> factor >= factors.first() && factor <= factors.last()));
        }
        return new Result(best(curve.values()), List.copyOf(curve.values()));
    }

    private static Evaluation best(Collection<Evaluation> curve) {
        double least = Goal.OBJECTIVE.best(curve.stream()).objective();
        return curve.stream()
                .filter(each -> each.objective() <= least + ROUND_OFF_SHARE * Math.abs(least))
                .min(Comparator.comparingDouble(
                        each -> Math.abs(each.candidate().reserveFactor() - 1)))
                .orElseThrow();
    }
}
