package dev.gridwright.system.planning;

/** What later dollars are worth today. */
public final class Discounting {
    private Discounting() {}

    public static double factor(double interestRate, int yearsLater) {
        return StrictMath.pow(1 + interestRate, -yearsLater);
    }

    /** Of a dollar at the start of each year from {@code from} to before {@code until}. Today is year 0. */
    public static double presentValue(double interestRate, int from, int until) {
        double sum = 0;
        double worth = factor(interestRate, from);
        for (int year = from; year < until; year++) {
            sum += worth;
            worth /= 1 + interestRate;
        }
        return sum;
    }
}
