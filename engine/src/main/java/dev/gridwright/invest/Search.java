package dev.gridwright.invest;

import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Technology;
import java.util.List;

/** Finds the cheapest plan in a search space: the investment problem of section 3. It runs on the driver. */
public final class Search {
    private Search() {}

    /**
     * The outcome of a search.
     *
     * @param best the cheapest point that it ever saw
     * @param converged false if it was stopped by the limit on evaluations
     */
    public record Result(Evaluation best, boolean converged, List<Evaluator.Step> path, Effort effort) {}

    /** It leaves one of the evaluations that the settings allow, for the caller to simulate the best plan in full. */
    public static Result run(Evaluator evaluator, SearchSpace space, SearchSettings settings) {
        Objective objective = new Objective(
                space.dimensions(),
                points -> evaluator
                        .evaluate(points.stream().map(space::candidateAt).toList())
                        .stream()
                        .mapToDouble(Evaluation::totalCost)
                        .toArray(),
                settings.maxEvaluations() - 1);
        boolean converged = switch (settings.method()) {
            case TRUST_REGION ->
                new TrustRegionSearch(
                                objective,
                                settings.tolerance(),
                                isBumpy(evaluator.base().system()))
                        .run(space.startPoint());
            case PAPER -> new PaperSearch(objective, settings).run(space.startPoint());
        };
        return new Result(evaluator.best(), converged, evaluator.path(), evaluator.effort());
    }

    /** Where plant is committed or ramped ahead, a slight change can tip a plan, and so make the year's cost jump. */
    private static boolean isBumpy(PowerSystem system) {
        return system.technologies().stream()
                .anyMatch(each -> each instanceof Technology.Dispatchable plant && plant.tiesHours());
    }
}
