package dev.gridwright.dispatch;

import dev.gridwright.system.Emissions;
import dev.gridwright.system.PowerSystem;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A system's operation through a whole series. Energy, hours and costs are for an average year. */
public final class SimulationResult {
    private final PowerSystem system;
    private final List<Totals> partitions;
    private final double years;

    /** Adds up the totals of every partition of a case, which must be in order. */
    public SimulationResult(OperatingCase operated, List<Totals> partitions) {
        this.system = operated.system();
        this.partitions = List.copyOf(partitions);
        this.years = operated.series().timeline().years();
    }

    public PowerSystem system() {
        return system;
    }

    /** For the technology at this place in the system's list. */
    public TechnologyTotals technology(int index) {
        TechnologyTotals yearly = TechnologyTotals.NONE;
        for (Totals partition : partitions) {
            yearly = yearly.plus(partition.technologies().get(index), 1 / years);
        }
        return yearly;
    }

    private TechnologyTotals allTechnologies() {
        TechnologyTotals all = TechnologyTotals.NONE;
        for (int index = 0; index < system.technologies().size(); index++) {
            all = all.plus(technology(index), 1);
        }
        return all;
    }

    /** (25) */
    public double totalCost() {
        return investmentCost() + operatingCost();
    }

    public double investmentCost() {
        return system.yearlyInvestmentCost();
    }

    public double operatingCost() {
        return runningCost() + emissionsCost() - credits() + unservedCost() + dumpingCost();
    }

    public double runningCost() {
        return allTechnologies().runningCost();
    }

    public double emissionsCost() {
        return system.policy().costOf(emissionsTonnes());
    }

    public double credits() {
        return allTechnologies().credits();
    }

    public double unservedCost() {
        return unservedMwh() * system.unservedCostPerMwh();
    }

    public double dumpingCost() {
        return dumpedMwh() * system.unservedCostPerMwh();
    }

    /** Total cost over the load that was served, as in section 4.1. NaN if none was. */
    public double levelisedCostPerMwh() {
        double servedMwh = loadMwh() - unservedMwh();
        return servedMwh > 0 ? totalCost() / servedMwh : Double.NaN;
    }

    public Emissions emissionsTonnes() {
        return allTechnologies().emissionsTonnes();
    }

    public double loadMwh() {
        return sum(Totals::loadMwh) / years;
    }

    public double unservedMwh() {
        return sum(Totals::unservedMwh) / years;
    }

    public double dumpedMwh() {
        return sum(Totals::dumpedMwh) / years;
    }

    public double shortageHours() {
        return sum(Totals::shortageHours) / years;
    }

    /** In the whole series, not in a year. */
    public int fallbackHours() {
        return (int) sum(Totals::fallbackHours);
    }

    /** Time inside the simulation, summed over its partitions. */
    public double seconds() {
        return sum(Totals::seconds);
    }

    private double sum(ToDoubleFunction<Totals> part) {
        return partitions.stream().mapToDouble(part).sum();
    }
}
