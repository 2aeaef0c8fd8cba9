package dev.gridwright.scenario.keys;

import static dev.gridwright.scenario.yaml.Model.ADP;
import static dev.gridwright.scenario.yaml.Model.COMMITMENT;
import static dev.gridwright.scenario.yaml.Shape.Quantity.PRICE;
import static dev.gridwright.scenario.yaml.Shape.Quantity.SHARE;

import dev.gridwright.adp.AdpSettings;
import dev.gridwright.scenario.yaml.Key;
import dev.gridwright.scenario.yaml.Model;
import dev.gridwright.scenario.yaml.Shape;
import dev.gridwright.scenario.yaml.Shape.Fields;
import dev.gridwright.scenario.yaml.Shape.ListOf;
import dev.gridwright.scenario.yaml.Shape.Named;
import dev.gridwright.scenario.yaml.Shape.Quantity;
import dev.gridwright.scenario.yaml.Shape.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The keys that only {@code adp} uses. */
public final class AdpKeys {
    public static final String DEFAULT_NODE = "electricity";
    public static final int DEFAULT_LEAD_YEARS = 1;
    public static final int DEFAULT_MAX_VARIABLES = 200_000;

    private static final Quantity AMOUNT = Quantity.within(0, 1e12);
    private static final Quantity SPREAD = Quantity.within(0, 3).hinting("It is a share: write 20% as 0.2.");
    private static final Key NODE = Key.of(
                    "node", Text.ANY, "Its market: a carrier or a region. By default electricity.")
            .shaping(ADP);
    private static final Key UNLIMITED = Key.of("unlimited", new Shape.Flag(), "There is no limit, and so no capacity.")
            .shaping(ADP);

    static final Fields INVEST = Fields.of(
                    Key.of("lead_time", Quantity.whole(0, 100), "The years from order to service. By default 1."))
            .only(ADP, Model.MARKOV);

    static final Fields AGEING = Fields.of(
            Key.of("remaining_life", Quantity.whole(0, 1000), "The years after which existing capacity retires."),
            Key.of(
                    "loss",
                    Fields.of(
                            Key.of("probability", SHARE, "The chance of a loss at each turn of the year.")
                                    .required(),
                            Key.of("share", SHARE, "The share of capacity that is lost for good.")
                                    .required()),
                    "Random loss of capacity."));

    static final Fields TECHNOLOGY = Fields.of(NODE).and(AGEING).only(ADP);

    static final Fields PLANT = Fields.of(
                    UNLIMITED,
                    Key.of("inputs", new Named(Quantity.within(1e-6, 1e6)), "What it draws from each node for a MWh.")
                            .shaping(ADP),
                    Key.of("price_factor", Text.ANY, "The signal that multiplies its marginal cost."))
            .only(ADP);

    static final Fields STORAGE = Fields.of(
                    Key.of("inflow", SeriesKeys.LOAD, "The MW that flow in: a column or a signal.")
                            .shaping(ADP, COMMITMENT),
                    Key.of(
                                    "charges",
                                    new Shape.Flag(),
                                    "Whether it can charge from its node. By default, if it has no inflow.")
                            .shaping(ADP, COMMITMENT),
                    Key.of("initial", AMOUNT, "The MWh in it at the start.").only(ADP, COMMITMENT),
                    Key.of("holding_cost", PRICE, "Dollars for holding a MWh for an hour."),
                    Key.of("final_value", PRICE, "Dollars for each MWh that is left at the end."))
            .only(ADP);

    /** Also the columns of a table of links. */
    public static final Fields ROUTE = Fields.of(
            Key.of("from", Text.ANY, "The node at one end."),
            Key.of("to", Text.ANY, "The node at the other end."),
            Key.of("capacity", AMOUNT, "The most MW that arrive."),
            Key.of("efficiency", Quantity.within(1e-6, 1e6), "What arrives for each MWh that is sent. By default 1."),
            Key.of("variable_cost", PRICE, "Dollars for a MWh that arrives."));

    private static final Fields NOISE = Fields.of(
            Key.of("hourly", SPREAD, "The standard deviation of a factor that changes every hour.")
                    .orElse(0),
            Key.of("persistence", SHARE, "The share of an hourly deviation that is left one hour later.")
                    .orElse(0.9),
            Key.of("yearly", SPREAD, "The standard deviation of a factor that is drawn anew each year.")
                    .orElse(0),
            Key.of("walk", SPREAD, "The standard deviation of a yearly change that lasts.")
                    .orElse(0));

    private static final Fields SIGNAL = SeriesKeys.SIGNAL.and(Fields.of(
            Key.of("values", new ListOf(AMOUNT), "In place of a column: values for equal parts of the year."),
            Key.of("by_year", SeriesKeys.TABLE, "In place of a column: rows of a year and its equal parts."),
            Key.of("mean", AMOUNT, "Scales the values to this mean."),
            Key.of("growth", Quantity.within(-0.99, 1).hinting("Write 2% as 0.02."), "The rise in each year."),
            Key.of("noise", NOISE, "Random factors on the values.")));

    private static final Fields DEMAND = Fields.of(
            NODE,
            Key.of("load", SeriesKeys.LOAD, "Its MW: a column or a signal.").required(),
            Key.of("load_scale", AMOUNT, "Multiplies the load.").orElse(1),
            Key.of("unserved_cost", Quantity.positive(1e9), "Dollars for a MWh unserved, if not the scenario's."));

    private static final Pattern YEAR_RANGE = Pattern.compile("(\\d{1,4})(?: *[-–] *(\\d{1,4}))?");
    private static final Text YEARS = new Text(AdpKeys::years);

    private static final Fields RULES = Fields.of(
            Key.of("years", Quantity.whole(1, 200), "The years of the horizon.").orElse(1),
            Key.of("step", Quantity.whole(1, 8784), "The hours of a time step.").orElse(1),
            Key.of("iterations", Quantity.whole(0, 1_000_000), "The rounds of training.")
                    .orElse(AdpSettings.DEFAULT.iterations()),
            Key.of("batch", Quantity.whole(1, 10_000), "The sample paths in each round.")
                    .orElse(AdpSettings.DEFAULT.batch()),
            Key.of("test_paths", Quantity.whole(1, 1_000_000), "The fresh paths on which the policy is tested.")
                    .orElse(AdpSettings.DEFAULT.testPaths()),
            Key.of("train_years", new ListOf(YEARS), "The recorded years for training, such as 1931-1970."),
            Key.of("test_years", new ListOf(YEARS), "The recorded years for testing."),
            Key.of("max_variables", Quantity.whole(1, 1e8), "The largest exact LP for --compare.")
                    .orElse(DEFAULT_MAX_VARIABLES));

    private AdpKeys() {}

    /** The keys at the top, given those of {@code invest} and of {@code policy}. */
    static Fields root(Fields invest, Fields policy) {
        Fields link = ROUTE.and(Fields.of(
                        Key.of("table", SeriesKeys.TABLE, "A row for each of many links, with those keys as columns."),
                        Key.of("both_ways", new Shape.Flag(), "Whether it also carries back.")
                                .orElse(true),
                        UNLIMITED,
                        Key.of("invest", invest, "Makes the capacity a decision.")))
                .and(AGEING);
        Fields prices = new Fields(
                policy.keys().stream()
                        .map(key -> Key.of(key.name(), key.shape(), key.meaning()))
                        .toList(),
                policy.shorthand());
        Fields world = Fields.of(
                Key.of("policy", prices, "The prices on emissions that differ from the scenario's."),
                Key.of("factors", new Named(AMOUNT), "Multiplies the signals that it names."),
                Key.of("next", new Named(SHARE), "The probability of each state a year later. By default it stays."));
        return Fields.of(
                        Key.of(
                                        "signals",
                                        new Named(SIGNAL),
                                        "Series that grow or are random. A name may stand for a column.")
                                .shaping(ADP),
                        Key.of("demands", new Named(DEMAND), "The demand sectors, beside or in place of `load`.")
                                .shaping(ADP),
                        Key.of("links", new Named(link), "The links between nodes.")
                                .shaping(ADP),
                        Key.of("worlds", new Named(world), "States of the world, starting in the first."),
                        Key.of("adp", RULES, "The horizon, training and testing of `adp`."))
                .only(ADP);
    }

    /** The years of a text such as {@code 1931} or {@code 1931-1970}. */
    public static IntStream years(String text) {
        Matcher range = YEAR_RANGE.matcher(text);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (first <= last) {
                return IntStream.rangeClosed(first, last);
            }
        }
        throw new IllegalArgumentException("Give a year, or a rising range such as 1931-1970.");
    }
}
