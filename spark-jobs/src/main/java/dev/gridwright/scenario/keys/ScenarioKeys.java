package dev.gridwright.scenario.keys;

import static dev.gridwright.scenario.yaml.Model.ADP;
import static dev.gridwright.scenario.yaml.Model.COMMITMENT;
import static dev.gridwright.scenario.yaml.Model.NETWORK;
import static dev.gridwright.scenario.yaml.Model.OPERATING;
import static dev.gridwright.scenario.yaml.Shape.Quantity.PRICE;
import static dev.gridwright.scenario.yaml.Shape.Quantity.SHARE;

import dev.gridwright.dispatch.Operation;
import dev.gridwright.invest.SearchSettings;
import dev.gridwright.scenario.yaml.JsonSchema;
import dev.gridwright.scenario.yaml.Key;
import dev.gridwright.scenario.yaml.Shape;
import dev.gridwright.scenario.yaml.Shape.Choice;
import dev.gridwright.scenario.yaml.Shape.Fields;
import dev.gridwright.scenario.yaml.Shape.Quantity;
import dev.gridwright.series.ForecastSettings;

/** The scenario format, from the top. */
public final class ScenarioKeys {
    public static final int FORMAT = 1;

    private static final int LONGEST_HORIZON_HOURS = 336;
    private static final Operation OPERATION = Operation.DEFAULT;
    private static final SearchSettings SEARCH = SearchSettings.DEFAULT;

    private static final Fields EMISSION_PRICES = Fields.of(
            Key.of("co2_price", PRICE, "Dollars for a tonne of CO2.").orElse(0),
            Key.of("so2_price", PRICE, "Dollars for a tonne of SO2.").orElse(0),
            Key.of("nox_price", PRICE, "Dollars for a tonne of NOx.").orElse(0));

    private static final Fields POLICY = EMISSION_PRICES
            .and(Fields.of(
                    Key.of("renewable_share", SHARE, "The least share of energy that is renewable.")
                            .shaping(OPERATING, NETWORK),
                    Key.of("shortfall_cost", PRICE, "Dollars for a MWh by which the renewable share is missed.")
                            .only(NETWORK),
                    Key.of("co2_cap", Quantity.within(0, 1e15), "The most tonnes of CO2 in a year.")
                            .shaping(OPERATING, COMMITMENT)))
            .and(RiskKeys.POLICY);

    private static final Fields FORECAST = Fields.of(
                    Key.of(
                                    "method",
                                    Choice.of(ForecastSettings.Method.values()),
                                    "How the operator sees the hours ahead.")
                            .orElse(OPERATION.forecast().method()),
                    Key.of("persistence", SHARE, "The share of a forecast error that is left one hour later.")
                            .orElse(OPERATION.forecast().persistence())
                            .onlyWith("method", "day_ahead", "vintages", "simulated"))
            .only(OPERATING);

    private static final Fields OPERATING_RULES = Fields.of(
                    Key.of("horizon", Quantity.whole(1, LONGEST_HORIZON_HOURS), "The hours in each lookahead.")
                            .orElse(OPERATION.horizonHours()),
                    Key.of(
                                    "notice",
                                    Quantity.whole(0, LONGEST_HORIZON_HOURS - 1),
                                    "The hours by which slow plants are committed ahead.")
                            .orElse(OPERATION.noticeHours()),
                    Key.of(
                                    "reserve",
                                    Quantity.positive(10).hinting("It is a factor: write a 5% reserve as 1.05."),
                                    "Planned load over forecast load.")
                            .orElse(OPERATION.reserveFactor()),
                    Key.of(
                                    "partitions",
                                    Quantity.whole(1, 100_000),
                                    "The blocks of whole days that are simulated side by side.")
                            .orElse(OPERATION.partitions()),
                    Key.of(
                                    "ramping",
                                    Choice.of(Operation.Ramping.values()),
                                    "What shares one ceiling and one pair of ramp limits.")
                            .orElse(OPERATION.ramping()),
                    Key.of(
                                    "ramp_basis",
                                    Choice.of(Operation.RampBasis.values()),
                                    "The capacity of which a ramp limit is a share.")
                            .orElse(OPERATION.rampBasis()),
                    Key.of("solver", Choice.of(Operation.Solver.values()), "What solves each hour's lookahead.")
                            .orElse(OPERATION.solver())
                            .only(OPERATING, ADP),
                    Key.of("forecast", FORECAST, "What the operator knows of the hours ahead.")
                            .orDefaults()
                            .only(OPERATING, ADP))
            .only(OPERATING);

    private static final Fields SEARCH_RULES = Fields.of(
            Key.of("method", Choice.of(SearchSettings.Method.values()), "How the search moves.")
                    .orElse(SEARCH.method()),
            Key.of("max_step", Quantity.positive(1e9), "The first step, in MW or MWh.")
                    .orElse(SEARCH.maxStep())
                    .onlyWith("method", "paper"),
            Key.of("min_step", Quantity.positive(1e9), "The step at which halving ends.")
                    .orElse(SEARCH.minStep())
                    .onlyWith("method", "paper"),
            Key.of("patience", Quantity.whole(1, 1000), "The iterations without gain after which it stops.")
                    .orElse(SEARCH.patience())
                    .onlyWith("method", "paper"),
            Key.of(
                            "tolerance",
                            Quantity.positive(1),
                            "It stops when it expects to gain less than this share of the cost.")
                    .orElse(SEARCH.tolerance())
                    .onlyWith("method", "trust_region"),
            Key.of(
                    "max_evaluations",
                    Quantity.whole(2, 1_000_000),
                    "The most plans that a search prices. By default 195, and more with over four decisions."));

    private static final Fields SWEEP = Fields.of(
            Key.of("run", Shape.Text.ANY, "The command to repeat. By default it is optimize."),
            Key.of(
                    "table",
                    new Shape.Path(),
                    "Named scenarios: a column `scenario`, and one for each key that differs."),
            Key.of("vary", new Shape.ListOf(Shape.Text.ANY), "Each is KEY=VALUES, such as policy.co2_price=0,50,100."));

    public static final Fields ROOT = Fields.of(
                    Key.of("format", Quantity.whole(FORMAT, FORMAT), "The version of the scenario format.")
                            .orElse(FORMAT),
                    Key.of("extends", new Shape.Path(), "A scenario on which this one is layered."),
                    Key.of("name", Shape.Text.ANY, "The title of the results. By default it is the file's name."),
                    Key.of("synthetic", new Shape.Flag(), "Labels the results as coming from synthetic data.")
                            .orElse(false),
                    Key.of("seed", Quantity.whole(0, 1e15), "The seed of all random numbers.")
                            .orElse(OPERATION.forecast().seed()),
                    Key.of("interest_rate", SHARE, "The yearly rate at which capital costs are repaid."),
                    Key.of("unserved_cost", Quantity.positive(1e9), "Dollars for a MWh that is unserved or dumped.")
                            .orElse(3000),
                    Key.of("series", SeriesKeys.SHARED, "Where the series are, and how to read them."),
                    Key.of("load", SeriesKeys.LOAD, "The load: a column, or columns with forecasts.")
                            .requiredUnless("network", "demands", "markov.chain"),
                    Key.of(
                                    "technologies",
                                    new Shape.Named(TechnologyKeys.TECHNOLOGY),
                                    "The plants and stores, by name.")
                            .requiredUnless("network"),
                    Key.of("policy", POLICY, "Prices on emissions, and targets.")
                            .orDefaults(),
                    Key.of("operation", OPERATING_RULES, "The operator's rules.")
                            .orDefaults()
                            .only(OPERATING, ADP),
                    Key.of("search", SEARCH_RULES, "How the cheapest capacities are sought.")
                            .orDefaults()
                            .only(OPERATING),
                    Key.of("sweep", SWEEP, "What the sweep command varies, unless its options say."))
            .and(RiskKeys.ROOT)
            .and(NetworkKeys.ROOT)
            .and(MarkovKeys.ROOT)
            .and(CommitmentKeys.ROOT)
            .and(AdpKeys.root(TechnologyKeys.INVEST, EMISSION_PRICES));

    private ScenarioKeys() {}

    public static String jsonSchema() {
        return JsonSchema.text(ROOT, FORMAT);
    }
}
