package dev.gridwright.scenario.keys;

import static dev.gridwright.scenario.yaml.Model.COMMITMENT;
import static dev.gridwright.scenario.yaml.Model.MARKOV;
import static dev.gridwright.scenario.yaml.Model.NETWORK;
import static dev.gridwright.scenario.yaml.Model.OPERATING;
import static dev.gridwright.scenario.yaml.Shape.Quantity.PRICE;

import dev.gridwright.scenario.yaml.Key;
import dev.gridwright.scenario.yaml.Shape;
import dev.gridwright.scenario.yaml.Shape.Fields;
import dev.gridwright.scenario.yaml.Shape.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys of each kind of technology. */
public final class TechnologyKeys {
    private static final Quantity AMOUNT = Quantity.within(0, 1e12);
    private static final Quantity RATE =
            Quantity.within(0, 100).hinting("It is in tonnes, not kilograms or pounds, for a MWh.");
    private static final Quantity EFFICIENCY =
            Quantity.positive(1).hinting("It is a share, not a percentage: write 90% as 0.9.");
    private static final Quantity RAMP =
            Quantity.within(0, 1).hinting("It is a share of capacity, not MW or a percentage: write 20% as 0.2.");

    static final Fields INVEST = Fields.of(
                    Key.of("capital_cost", AMOUNT, "Dollars to build a MW, or a MWh of a store."),
                    Key.of("lifetime", Quantity.within(0.01, 1000), "The years over which the capital cost is repaid."),
                    Key.of("yearly_cost", AMOUNT, "Dollars a year for a MW or MWh, in place of a capital cost."),
                    Key.of("fixed_cost", AMOUNT, "Dollars a year to keep a MW or MWh.")
                            .orElse(0),
                    Key.of("existing", AMOUNT, "Capacity that is already paid for.")
                            .orElse(0),
                    Key.of("min", AMOUNT, "The least total capacity.").orElse(0),
                    Key.of("max", AMOUNT, "The most total capacity."),
                    Key.of(
                                    "unit_size",
                                    Quantity.positive(1e9),
                                    "It is built in whole units of this many MW or MWh. By default a plant's own `unit_size`.")
                            .only(NETWORK, COMMITMENT, MARKOV))
            .and(AdpKeys.INVEST);

    private static final Fields COMMON = Fields.of(
                    Key.of("kind", Shape.Text.ANY, "What sort of plant this is.")
                            .required(),
                    Key.of("capacity", AMOUNT, "MW, or MWh for a store: what is simulated, and where a search starts."),
                    Key.of("invest", INVEST, "Makes the capacity a decision."))
            .and(AdpKeys.TECHNOLOGY);

    private static final Fields RUNNING_COSTS = Fields.of(
            Key.of("marginal_cost", Quantity.within(-1e9, 1e9), "Dollars for a MWh, all told."),
            Key.of("variable_cost", PRICE, "Dollars for a MWh, besides fuel."),
            Key.of("credit", PRICE, "Dollars earned for a MWh."));

    private static final Fields OFFER = RUNNING_COSTS
            .and(Fields.of(
                    Key.of("fuel_cost", PRICE, "Dollars for a unit of fuel, such as an MMBtu."),
                    Key.of(
                            "heat_rate",
                            Quantity.within(0, 100).hinting("It is in MMBtu/MWh: divide Btu/kWh by 1,000."),
                            "Units of fuel for a MWh."),
                    Key.of("co2", RATE, "Tonnes of CO2 for a MWh."),
                    Key.of("so2", RATE, "Tonnes of SO2 for a MWh."),
                    Key.of("nox", RATE, "Tonnes of NOx for a MWh.")))
            .and(RiskKeys.OUTAGES);

    /** Also the columns of a stack. */
    public static final Fields BAND =
            Fields.of(Key.of("capacity", AMOUNT, "The band's MW.").required()).and(OFFER);

    private static final Fields VARIABLE = COMMON.and(RUNNING_COSTS)
            .and(NetworkKeys.SITES_WITH_PROFILES)
            .and(CommitmentKeys.VARIABLE)
            .and(Fields.of(
                    Key.of("profile", SeriesKeys.PROFILE, "The most output in each hour, as a share of capacity.")
                            .requiredUnless("sites")));

    private static final Fields STORAGE = COMMON.and(AdpKeys.STORAGE)
            .and(NetworkKeys.SITES)
            .and(RiskKeys.STORAGE)
            .and(CommitmentKeys.STORAGE)
            .and(Fields.of(
                    Key.of("hours", Quantity.within(0.001, 100_000), "The hours that it takes to fill or to empty.")
                            .requiredUnless("invest_power"),
                    Key.of("invest_power", INVEST, "Makes a store's MW a decision apart from its MWh.")
                            .shaping(NETWORK, COMMITMENT),
                    Key.of("charge_efficiency", EFFICIENCY, "The share of charged energy that is stored.")
                            .orElse(1),
                    Key.of("discharge_efficiency", EFFICIENCY, "The share of released energy that reaches the grid.")
                            .orElse(1),
                    Key.of("charge_cost", PRICE, "Dollars for a MWh charged.").orElse(0),
                    Key.of("discharge_cost", PRICE, "Dollars for a MWh discharged.")
                            .orElse(0)));

    private static final Fields DISPATCHABLE = COMMON.and(OFFER)
            .and(NetworkKeys.SITES)
            .and(AdpKeys.PLANT)
            .and(Fields.of(Key.of(
                            "unit_size",
                            Quantity.within(1, 1e9),
                            "The MW of a unit, which is built, starts or fails as one.")
                    .only(OPERATING, NETWORK, COMMITMENT, MARKOV)))
            .and(CommitmentKeys.PLANT)
            .and(Fields.of(
                    Key.of("bands", new Shape.ListOf(BAND), "The steps of the offer."),
                    Key.of("stack", SeriesKeys.TABLE, "A table of bands, matched by its `technology` column."),
                    Key.of("ramp_up", RAMP, "The largest rise in an hour, as a share of capacity.")
                            .mayBeBlank()
                            .orElse(1)
                            .only(OPERATING, COMMITMENT, MARKOV),
                    Key.of("ramp_down", RAMP, "The largest fall in an hour, as a share of capacity.")
                            .mayBeBlank()
                            .orElse(1)
                            .only(OPERATING, COMMITMENT, MARKOV)));

    static final Shape.ByKind TECHNOLOGY = new Shape.ByKind(kinds());

    private TechnologyKeys() {}

    private static Map<String, Fields> kinds() {
        Map<String, Fields> kinds = new LinkedHashMap<>();
        kinds.put("variable", VARIABLE);
        kinds.put("storage", STORAGE);
        List.of("fast", "slow").forEach(kind -> kinds.put(kind, DISPATCHABLE));
        return kinds;
    }
}
