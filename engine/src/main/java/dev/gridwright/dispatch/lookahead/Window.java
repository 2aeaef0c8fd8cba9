package dev.gridwright.dispatch.lookahead;

import dev.gridwright.series.forecast.Forecast;
import dev.gridwright.system.Technology;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's state S(t): all that the lookahead knows in one hour. Throughout, k counts hours ahead. Ramp groups and
 * stores go by their places in the {@link Fleet}.
 */
public final class Window {
    /** Tolerances are shares of the stores and ramped plants. One this many times the peak load would blur the load. */
    public static final double MOST_CAPACITY_PER_PEAK_MW = 1e6;

    /** A solver may miss a limit by this share of the system's size. More than that is a fault. */
    private static final double ROUND_OFF_SHARE = 1e-8;

    private static final double ROUND_OFF_MW = 1e-5;

    /**
     * The rules of section 2.2.
     *
     * @param rampsOnCommitted whether a ramp is a share of the hour's ceiling, not of the installed capacity
     */
    public record Rules(int horizonHours, int noticeHours, double reserveFactor, boolean rampsOnCommitted) {}

    private final Fleet fleet;
    private final Rules rules;
    private final RampGroup[] groups;
    private final Forecast load;
    private final Forecast[] profiles;
    private final double roundOffMw;

    private final AvailableSupply availableMerit;
    private final AvailableSupply[] availableGroups;

    private final double[][] profileShare;
    /** Planned load, less the output of as many of the merit order's variable blocks as the first index says. */
    private final double[][] netLoadMw;

    private final double[][] ceilingMw;
    private final double[] lastCeilingMw;
    private final double[] lastOutputMw;
    private final double[] levelMwh;
    private int elapsedHours;

    /** Starts with empty stores and nothing committed. The profiles are those of the merit order's variable blocks. */
    public Window(Fleet fleet, Rules rules, Forecast load, List<Forecast> profiles) {
        this.fleet = fleet;
        this.rules = rules;
        this.groups = fleet.groups().toArray(RampGroup[]::new);
        this.load = load;
        this.profiles = profiles.toArray(Forecast[]::new);
        availableMerit = new AvailableSupply(fleet.meritOrder());
        availableGroups = fleet.groups().stream()
                .map(group -> new AvailableSupply(group.supply()))
                .toArray(AvailableSupply[]::new);
        profileShare = new double[profiles.size()][rules.horizonHours];
        netLoadMw = new double[profiles.size() + 1][rules.horizonHours];
        ceilingMw = new double[groups.length][rules.horizonHours];
        lastCeilingMw = new double[groups.length];
        lastOutputMw = new double[groups.length];
        levelMwh = new double[fleet.stores().size()];
        for (int group = 0; group < groups.length; group++) {
            Arrays.fill(ceilingMw[group], groups[group].capacityMw());
        }
        roundOffMw = ROUND_OFF_MW + ROUND_OFF_SHARE * linkedSize();
    }

    /** The MW and MWh of all plant that ties one hour to the next: the scale of the lookahead's numbers. */
    public double linkedSize() {
        return fleet.groups().stream().mapToDouble(RampGroup::capacityMw).sum()
                + fleet.stores().stream()
                        .mapToDouble(store ->
                                store.plant().capacity() + store.plant().maxChargeMw())
                        .sum();
    }

    /** Takes in the forecasts as they stand in the given row of the series. */
    public void look(int row) {
        double[] plannedMw = netLoadMw[0];
        load.look(row, plannedMw);
        for (int k = 1; k < plannedMw.length; k++) {
            plannedMw[k] *= rules.reserveFactor;
        }
        for (int variable = 0; variable < profiles.length; variable++) {
            double[] share = profileShare[variable];
            profiles[variable].look(row, share);
            double capacityMw = fleet.meritOrder().variable(variable).capacityMw();
            double[] before = netLoadMw[variable];
            double[] after = netLoadMw[variable + 1];
            for (int k = 0; k < after.length; k++) {
                after[k] = before[k] - capacityMw * share[k];
            }
        }
    }

    /** A failure or a repair in the merit order. The lookahead takes what is out now to stay out. */
    public void setAvailableInMeritOrder(int block, double share) {
        availableMerit.set(block, share);
    }

    /**
     * The same in a ramp group. A unit that fails takes its part of the output and of each commitment with it, whatever
     * the ramp. One that is repaired needs its notice before it adds to the ceiling.
     */
    public void setAvailable(int group, int block, double share) {
        AvailableSupply supply = availableGroups[group];
        double[] ceiling = ceilingMw[group];
        int committedHours = groups[group].slow() ? Math.min(rules.noticeHours, elapsedHours) : 0;
        int firstCommitted = groups[group].slow() ? rules.noticeHours - committedHours : 0;
        double lostMw = Math.max(
                0,
                supply.blockMw(block)
                        - share * groups[group].supply().block(block).capacityMw());
        for (int k = firstCommitted; k < firstCommitted + committedHours; k++) {
            ceiling[k] = Math.max(0, ceiling[k] - lostMw * supply.usedShare(block, ceiling[k]));
        }
        double outputMw = lastOutputMw[group] - lostMw * supply.usedShare(block, lastOutputMw[group]);
        supply.set(block, share);
        lastOutputMw[group] = Math.max(0, Math.min(outputMw, supply.totalMw()));
        double floorMw = lastOutputMw[group];
        for (int k = 0; k < ceiling.length; k++) {
            // Where a ramp is a share of the ceiling, a lower ceiling slows the fall.
            floorMw -= maxFallMw(group, k);
            boolean committed = k >= firstCommitted && k < firstCommitted + committedHours;
            ceiling[k] = committed ? Math.min(Math.max(ceiling[k], floorMw), supply.totalMw()) : supply.totalMw();
        }
    }

    /** The transition function of section 2.1: carries out the decision, and moves one hour on. */
    public void advance(Decision decision) {
        for (int store = 0; store < levelMwh.length; store++) {
            Technology.Storage plant = fleet.stores().get(store).plant();
            double level = levelMwh[store]
                    + decision.chargeMw()[store] * plant.chargeEfficiency()
                    - decision.dischargeMw()[store] / plant.dischargeEfficiency();
            levelMwh[store] = withoutRoundOff(level, plant.capacity(), "a store's level");
        }
        for (int group = 0; group < groups.length; group++) {
            double[] ceiling = ceilingMw[group];
            double capacityMw = availableGroups[group].totalMw();
            lastOutputMw[group] = withoutRoundOff(decision.outputMw()[group], ceiling[0], "an output");
            if (groups[group].slow()) {
                ceiling[rules.noticeHours] =
                        withoutRoundOff(decision.commitmentMw()[group], capacityMw, "a commitment");
            }
            lastCeilingMw[group] = ceiling[0];
            System.arraycopy(ceiling, 1, ceiling, 0, ceiling.length - 1);
            ceiling[ceiling.length - 1] = capacityMw;
        }
        elapsedHours++;
        for (int group = 0; group < groups.length; group++) {
            keepCeilingsReachable(group);
        }
    }

    private double withoutRoundOff(double value, double most, String what) {
        if (!(value >= -roundOffMw && value <= most + roundOffMw)) {
            throw new IllegalStateException(what + " must lie within 0 and " + most + ", but is " + value);
        }
        return value <= 0 ? 0 : value < most ? value : most;
    }

    /** A plant that falls as fast as it can may miss a ceiling by round-off, which would make the LP infeasible. */
    private void keepCeilingsReachable(int group) {
        double floorMw = lastOutputMw[group];
        for (int k = 0; k < rules.noticeHours && floorMw > 0; k++) {
            floorMw -= maxFallMw(group, k);
            if (floorMw > ceilingMw[group][k]) {
                withoutRoundOff(floorMw, ceilingMw[group][k], "the lowest output within reach");
                ceilingMw[group][k] = floorMw;
            }
        }
    }

    public Fleet fleet() {
        return fleet;
    }

    public AvailableSupply availableInMeritOrder() {
        return availableMerit;
    }

    /** A ramp group's bands as they now stand. No ceiling lies above their total. */
    public AvailableSupply available(int group) {
        return availableGroups[group];
    }

    public int horizonHours() {
        return rules.horizonHours;
    }

    public int noticeHours() {
        return rules.noticeHours;
    }

    public int elapsedHours() {
        return elapsedHours;
    }

    /** The right-hand side of (3). */
    public double plannedLoadMw(int k) {
        return netLoadMw[0][k];
    }

    /** (14), (15): what one of the merit order's variable blocks can give. */
    public double availableMw(int variable, int k) {
        return fleet.meritOrder().variable(variable).capacityMw() * profileShare[variable][k];
    }

    /** What one tier of the merit order can give. */
    public double tierMw(int tier, int k) {
        SupplyCurve merit = fleet.meritOrder();
        double mw = availableMerit.firmMw(tier);
        for (int variable = merit.variablesBelow(tier); variable < merit.variablesBelow(tier + 1); variable++) {
            mw += availableMw(variable, k);
        }
        return mw;
    }

    /** What the merit order's tiers below the given one can give, less the planned load. */
    double surplusMwBelow(int tier, int k) {
        SupplyCurve merit = fleet.meritOrder();
        return availableMerit.firmMwBelow(tier) - netLoadMw[merit.variablesBelow(tier)][k];
    }

    /** The planned load, less what the variable blocks below a tier can give. The array is the window's own. */
    double[] netLoadMwBelow(int tier) {
        return netLoadMw[fleet.meritOrder().variablesBelow(tier)];
    }

    /** Whether ramp limits follow the ceilings. If not, they are the same in all hours but the very first. */
    public boolean rampsOnCommitted() {
        return rules.rampsOnCommitted;
    }

    /** (16), (17) */
    public double ceilingMw(int group, int k) {
        return ceilingMw[group][k];
    }

    /** (6), (8), (10), (12): the largest rise into hour k. */
    public double maxRiseMw(int group, int k) {
        return rampMw(group, k, groups[group].ramp().upShare(), ceilingMw[group][k]);
    }

    /** (7), (9), (11), (13): the largest fall into hour k. */
    public double maxFallMw(int group, int k) {
        double ceilingLeftMw = k == 0 ? lastCeilingMw[group] : ceilingMw[group][k - 1];
        return rampMw(group, k, groups[group].ramp().downShare(), ceilingLeftMw);
    }

    private double rampMw(int group, int k, double share, double committedMw) {
        double capacityMw = groups[group].capacityMw();
        if (k == 0 && elapsedHours == 0) {
            return capacityMw;
        }
        return share * (rules.rampsOnCommitted ? committedMw : capacityMw);
    }

    public double lastOutputMw(int group) {
        return lastOutputMw[group];
    }

    /** (23): the level before hour 0. */
    public double levelMwh(int store) {
        return levelMwh[store];
    }
}
