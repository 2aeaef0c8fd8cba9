package dev.gridwright.commitment.model;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * How a system runs through consecutive hours. Whoever makes it fills the arrays; nobody else changes them.
 *
 * @param values by {@link Quantity}, then by fleet, renewable or store, then by hour
 */
public record Schedule(double[][][] values) {
    public static Schedule zero(CommitmentCase system, int hours) {
        return new Schedule(Arrays.stream(Quantity.values())
                .map(quantity -> new double[quantity.seriesIn(system)][hours])
                .toArray(double[][][]::new));
    }

    @SuppressWarnings("EnumOrdinal") // as an EnumMap would, which neither Kryo nor a checkpoint could hold
    public double[] of(Quantity quantity, int owner) {
        return values[quantity.ordinal()][owner];
    }

    /** For what belongs to the whole system. */
    public double[] of(Quantity quantity) {
        return of(quantity, 0);
    }

    public double total(Quantity quantity, int owner) {
        return Arrays.stream(of(quantity, owner)).sum();
    }

    public int hours() {
        return of(Quantity.UNSERVED).length;
    }

    public Schedule slice(int fromHour, int toHour) {
        return map(series -> Arrays.copyOfRange(series, fromHour, toHour));
    }

    /** Overwrites the hours from this one on. */
    public void put(int firstHour, Schedule part) {
        for (int quantity = 0; quantity < values.length; quantity++) {
            for (int owner = 0; owner < values[quantity].length; owner++) {
                System.arraycopy(part.values[quantity][owner], 0, values[quantity][owner], firstHour, part.hours());
            }
        }
    }

    /** Sets a fleet's starts and stops to the fewest that explain its units on line. */
    public void countStarts(int fleet, double onlineBefore) {
        double[] online = of(Quantity.ONLINE, fleet);
        for (int hour = 0; hour < online.length; hour++) {
            double rise = online[hour] - (hour == 0 ? onlineBefore : online[hour - 1]);
            of(Quantity.STARTS, fleet)[hour] = Math.max(0, rise);
            of(Quantity.STOPS, fleet)[hour] = Math.max(0, -rise);
        }
    }

    private Schedule map(UnaryOperator<double[]> change) {
        return new Schedule(Arrays.stream(values)
                .map(owners -> Arrays.stream(owners).map(change).toArray(double[][]::new))
                .toArray(double[][][]::new));
    }
}
