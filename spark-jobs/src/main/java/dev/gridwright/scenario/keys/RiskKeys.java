package dev.gridwright.scenario.keys;

import static dev.gridwright.scenario.yaml.Model.OPERATING;
import static dev.gridwright.scenario.yaml.Shape.Quantity.PRICE;
import static dev.gridwright.scenario.yaml.Shape.Quantity.SHARE;

import dev.gridwright.samples.Resampling;
import dev.gridwright.samples.Risk;
import dev.gridwright.scenario.yaml.Key;
import dev.gridwright.scenario.yaml.Shape;
import dev.gridwright.scenario.yaml.Shape.Fields;
import dev.gridwright.scenario.yaml.Shape.ListOf;
import dev.gridwright.scenario.yaml.Shape.Quantity;

/** The operating model's keys for uncertain years, outages and long storage. */
final class RiskKeys {
    private static final int MOST_DRAWS = 100_000;

    /** Of a fast or slow technology, or of one of its bands. */
    static final Fields OUTAGES = Fields.of(
                    Key.of("outage_rate", SHARE, "The share of the time that a unit is forced out."),
                    Key.of("repair_hours", Quantity.within(1, 1e6), "The mean length of a forced outage."))
            .only(OPERATING);

    static final Fields STORAGE = Fields.of(
                    Key.of(
                            "end_value",
                            new ListOf(PRICE),
                            "Dollars for a MWh left at the end of the lookahead; a list is for equal slices, from the bottom up."))
            .only(OPERATING);

    static final Fields POLICY = Fields.of(
            Key.of("unserved_cap", Quantity.within(0, 1e15), "The most expected unserved energy, in MWh a year.")
                    .shaping(OPERATING));

    private static final Fields RESAMPLE = Fields.of(
                    Key.of("block_days", Quantity.whole(1, 366), "The days that stay together.")
                            .orElse(7),
                    Key.of(
                                    "season_days",
                                    Quantity.whole(Resampling.DAYS_PER_WEEK, 366),
                                    "The farthest that a block moves from its own date.")
                            .orElse(21))
            .orJust("block_days");

    private static final Fields SAMPLES = Fields.of(
            Key.of(
                    "years",
                    new ListOf(new Shape.Path()),
                    "Weather years: tables like `series.file`, or folders of them."),
            Key.of(
                    "draws",
                    Quantity.whole(1, MOST_DRAWS),
                    "The samples of each year. By default 1, or 20 without `years`."),
            Key.of("resample", RESAMPLE, "Makes each draw a new year, from blocks of the same season."),
            Key.of(
                    "test_years",
                    Quantity.whole(0, 1e6),
                    "The years that `optimize` keeps for its test. By default a quarter."),
            Key.of(
                    "test_draws",
                    Quantity.whole(0, MOST_DRAWS),
                    "The draws of each year in that test. By default `draws`."));

    private static final Fields RISK = Fields.of(
            Key.of("cvar_weight", SHARE, "0 minimises the expected cost, 1 the CVaR, and a share between their blend.")
                    .orElse(Risk.NEUTRAL.cvarWeight()),
            Key.of(
                            "tail",
                            Quantity.positive(1).hinting("It is a share, not a percentage: write 10% as 0.1."),
                            "The CVaR is the mean cost of this share of the samples, the costliest.")
                    .orElse(Risk.NEUTRAL.tailShare()));

    static final Fields ROOT = Fields.of(
                    Key.of("samples", SAMPLES, "The uncertain years on which each plan is priced."),
                    Key.of("risk", RISK, "How much the costliest samples weigh."))
            .only(OPERATING);

    private RiskKeys() {}
}
