package dev.gridwright.invest;

import java.util.List;

/**
 * Chooses a plan: its capacities and reserve by a search, within its targets, and its end values by turns with those.
 *
 * @param tunedStores the names of the stores whose end values it chooses
 */
public record Planner(SearchSettings settings, List<Target> targets, List<String> tunedStores) {
    /** With a space of no dimensions, it only finds how to operate the start. */
    public Plan run(Evaluator evaluator, SearchSpace space) {
        if (tunedStores.isEmpty()) {
            return search(evaluator, space);
        }
        EndValueTuning tuning = new EndValueTuning(evaluator, tunedStores);
        Plan first = search(
                evaluator, space.from(tuning.run(space.start(), Goal.OBJECTIVE).candidate()));
        Candidate retuned = tuning.run(first.best().candidate(), first.goal()).candidate();
        if (retuned.equals(first.best().candidate())) {
            return first;
        }
        Plan second = search(evaluator, space.from(retuned));
        boolean firstWins = first.goal().isMetBy(first.best())
                && (!second.goal().isMetBy(second.best())
                        || first.best().objective() < second.best().objective());
        return firstWins ? first : second;
    }

    private Plan search(Evaluator evaluator, SearchSpace space) {
        return new TargetSearch(evaluator, space, settings, targets).run();
    }

    /** An upper bound, which a run with targets stays far below. */
    public long mostEvaluations(SearchSpace space) {
        long search = space.dimensions().isEmpty() ? 1 : settings.evaluationLimit(space) - 1;
        long withTargets =
                targets.isEmpty() ? search : (1 + TargetSearch.MOST_ROUNDS) * search + TargetFit.MOST_EVALUATIONS;
        return tunedStores.isEmpty()
                ? withTargets
                : 2 * (withTargets + EndValueTuning.mostEvaluations(tunedStores.size()));
    }
}
