package dev.gridwright.system;

/**
 * Makes a technology's capacity a decision. A unit is a MW, or a MWh for a store.
 *
 * @param existing capacity that is already paid for
 * @param min the least total capacity
 * @param max the most total capacity; may be infinite
 */
public record Investment(double yearlyCostPerUnit, double existing, double min, double max) {
    public Investment {
        Require.nonNegative("a yearly cost", yearlyCostPerUnit);
        Require.nonNegative("existing capacity", existing);
        Require.nonNegative("the least capacity", min);
        Require.that(max >= Math.max(min, existing), "the most capacity must cover the least and the existing", max);
    }

    /** Any amount may be built, and nothing exists yet. */
    public static Investment at(double yearlyCostPerUnit) {
        return new Investment(yearlyCostPerUnit, 0, 0, Double.POSITIVE_INFINITY);
    }

    public Investment withExisting(double other) {
        return new Investment(yearlyCostPerUnit, other, min, max);
    }

    public Investment withLimits(double least, double most) {
        return new Investment(yearlyCostPerUnit, existing, least, most);
    }

    /** The level yearly payment that repays a capital cost: the first term of (24). */
    public static double annuity(double capitalCost, double interestRate, double lifetimeYears) {
        Require.positive("a lifetime", lifetimeYears);
        Require.that(interestRate > -1, "an interest rate must be above -1", interestRate);
        if (interestRate == 0) {
            return capitalCost / lifetimeYears;
        }
        // 1 - (1 + i)^-n, written so that it keeps its digits as i nears 0.
        return capitalCost * interestRate / -Math.expm1(-lifetimeYears * Math.log1p(interestRate));
    }

    public double yearlyCost(double capacity) {
        return yearlyCostPerUnit * Math.max(0, capacity - existing);
    }

    /** Where a search may go no lower: retiring what exists would save nothing. */
    public double lowestCapacity() {
        return Math.max(min, existing);
    }
}
