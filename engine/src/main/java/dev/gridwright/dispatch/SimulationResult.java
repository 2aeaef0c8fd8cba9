package dev.gridwright.dispatch;

import dev.gridwright.series.Timeline;
import dev.gridwright.system.Emissions;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A system's operation through a whole series, or its mean over several. Figures are for an average year. */
public final class SimulationResult {
    private final PowerSystem system;
    private final List<Series> series;

    private record Series(List<Totals> partitions, double years) {
        double sum(ToDoubleFunction<Totals> part) {
            return partitions.stream().mapToDouble(part).sum();
        }

        /** An event that runs from one partition into the next is one event. */
        List<Shortfall> shortfalls() {
            List<Shortfall> events = new ArrayList<>();
            partitions.forEach(partition -> partition.shortfalls().forEach(event -> event.addTo(events)));
            return events;
        }
    }

    /** Adds up the totals of every partition of a series, which must be in order. */
    public SimulationResult(PowerSystem system, Timeline timeline, List<Totals> partitions) {
        this(system, List.of(new Series(List.copyOf(partitions), timeline.years())));
    }

    private SimulationResult(PowerSystem system, List<Series> series) {
        this.system = system;
        this.series = series;
    }

    /** Of one system in equally likely series. */
    public static SimulationResult mean(List<SimulationResult> results) {
        return new SimulationResult(
                results.get(0).system,
                results.stream().flatMap(each -> each.series.stream()).toList());
    }

    public PowerSystem system() {
        return system;
    }

    /** For the technology at this place in the system's list. */
    public TechnologyTotals technology(int index) {
        TechnologyTotals yearly = TechnologyTotals.NONE;
        for (Series each : series) {
            for (Totals partition : each.partitions) {
                yearly = yearly.plus(partition.technologies().get(index), 1 / each.years / series.size());
            }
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

    public Emissions emissionsTonnes() {
        return allTechnologies().emissionsTonnes();
    }

    public double loadMwh() {
        return yearly(each -> each.sum(Totals::loadMwh));
    }

    public double unservedMwh() {
        return yearly(each -> each.sum(Totals::unservedMwh));
    }

    public double dumpedMwh() {
        return yearly(each -> each.sum(Totals::dumpedMwh));
    }

    public double shortageHours() {
        return yearly(each -> each.sum(Totals::shortageHours));
    }

    /** Days with unserved energy. A day is 24 rows, counted from the first. */
    public double shortageDays() {
        return yearly(each -> each.shortfalls().stream()
                .flatMapToInt(event -> IntStream.rangeClosed(
                        event.firstRow() / Timeline.HOURS_PER_DAY, (event.endRow() - 1) / Timeline.HOURS_PER_DAY))
                .distinct()
                .count());
    }

    public double shortageEvents() {
        return yearly(each -> each.shortfalls().size());
    }

    /** The event with the most unserved energy, in the whole series. */
    public Optional<Shortfall> worstShortfall() {
        return series.stream()
                .flatMap(each -> each.shortfalls().stream())
                .max(Comparator.comparingDouble(Shortfall::unservedMwh));
    }

    /**
     * The share of the load that is neither unserved nor matched by fast and slow plant's output. So energy that is
     * curtailed, or lost in a store, never counts as renewable.
     */
    public double renewableShare() {
        double otherMwh = unservedMwh();
        for (int index = 0; index < system.technologies().size(); index++) {
            otherMwh += system.technologies().get(index) instanceof Technology.Dispatchable
                    ? technology(index).generationMwh()
                    : 0;
        }
        return loadMwh() > 0 ? 1 - otherMwh / loadMwh() : 1;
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
        return series.stream().mapToDouble(each -> each.sum(part)).sum();
    }

    private double yearly(ToDoubleFunction<Series> total) {
        return series.stream()
                        .mapToDouble(each -> total.applyAsDouble(each) / each.years)
                        .sum()
                / series.size();
    }
}
