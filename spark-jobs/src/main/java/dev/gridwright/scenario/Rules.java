package dev.gridwright.scenario;

import dev.gridwright.dispatch.Operation;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.invest.SearchSettings;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.series.ForecastSettings;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Policy;
import java.util.HashMap;
import java.util.Map;

/** The scenario's settings besides its technologies and series: what must hold between them, and their records. */
public record Rules(Section scenario) {
    private static final int LONGEST_NAME = 100;

    public void check(Problems problems) {
        Section operation = scenario.section("operation");
        if (operation.number("notice") >= operation.number("horizon")) {
            problems.add(
                    operation.place(
                            operation.states("notice")
                                            && !operation.place("horizon").startsWith("--")
                                    ? "notice"
                                    : "horizon"),
                    "The notice of " + Words.number(operation.number("notice"))
                            + " hours is not shorter than the horizon of " + Words.number(operation.number("horizon"))
                            + ".",
                    "Lower `operation.notice`, or raise `operation.horizon`.");
        }
        Section search = scenario.section("search");
        if (search.number("max_step", SearchSettings.DEFAULT.maxStep())
                < search.number("min_step", SearchSettings.DEFAULT.minStep())) {
            problems.add(
                    search.place(search.states("max_step") ? "max_step" : "min_step"),
                    "`max_step` is below `min_step`.",
                    "Raise `search.max_step`, or lower `search.min_step`.");
        }
        checkNames(problems);
    }

    /** Names become the columns of results, and many readers of those ignore letter case. */
    private void checkNames(Problems problems) {
        Section technologies = scenario.section("technologies");
        if (technologies.keys().isEmpty()
                && scenario.get("technologies", Section.class).isPresent()) {
            problems.add(
                    technologies.place(),
                    "There is no technology.",
                    "Add one, such as `gas: {kind: fast, capacity: 100}`.");
        }
        Map<String, String> seen = new HashMap<>();
        for (String name : technologies.keys()) {
            String earlier = seen.putIfAbsent(Words.fold(name), name);
            if (earlier != null) {
                problems.add(
                        technologies.place(name),
                        "The name differs from " + Words.quote(earlier) + " only in letter case or spacing.",
                        "Rename one of them.");
            }
            if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                problems.add(
                        technologies.place(),
                        Words.quote(name) + " cannot be a name.",
                        "Use 1 to " + LONGEST_NAME + " printable characters.");
            }
        }
    }

    public void checkPartitions(Timeline timeline, Problems problems) {
        Section operation = scenario.section("operation");
        int most = Math.max(1, timeline.hours() / Timeline.HOURS_PER_DAY);
        if (operation.number("partitions") > most) {
            problems.add(
                    operation.place("partitions"),
                    "There are more partitions than whole days in the series.",
                    "Give at most " + most + ".");
        }
    }

    public long seed() {
        return (long) scenario.number("seed");
    }

    public Policy policy() {
        Section policy = scenario.section("policy");
        return new Policy(policy.number("co2_price"), policy.number("so2_price"), policy.number("nox_price"));
    }

    public ForecastSettings.Method forecastMethod() {
        return scenario.section("operation").section("forecast").choice("method", ForecastSettings.Method.PERFECT);
    }

    public Operation operation() {
        Section keys = scenario.section("operation");
        Operation usual = Operation.DEFAULT;
        double persistence =
                keys.section("forecast").number("persistence", usual.forecast().persistence());
        return usual.withLookahead((int) keys.number("horizon"), (int) keys.number("notice"))
                .withReserveFactor(keys.number("reserve"))
                .withPartitions((int) keys.number("partitions"))
                .withRamping(keys.choice("ramping", usual.ramping()))
                .withRampBasis(keys.choice("ramp_basis", usual.rampBasis()))
                .withSolver(keys.choice("solver", usual.solver()))
                .withForecast(new ForecastSettings(forecastMethod(), persistence, seed()));
    }

    public SearchSettings search() {
        Section keys = scenario.section("search");
        SearchSettings usual = SearchSettings.DEFAULT;
        return new SearchSettings(
                keys.choice("method", usual.method()),
                keys.number("max_step", usual.maxStep()),
                keys.number("min_step", usual.minStep()),
                (int) keys.number("patience", usual.patience()),
                keys.number("tolerance", usual.tolerance()),
                (int) keys.number("max_evaluations", usual.maxEvaluations()));
    }
}
