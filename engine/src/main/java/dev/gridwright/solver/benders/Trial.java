package dev.gridwright.solver.benders;

/**
 * A plan that was operated at two prices, with the totals of each operation. Any mix of the two can be operated too.
 *
 * @param low at the lower price, so with the smaller surplus
 */
record Trial(double[] plan, Total low, Total high) {
    /** With the cost of the plan. */
    record Total(double price, double cost, double surplus) {
        double net(double otherPrice) {
            return cost - otherPrice * surplus;
        }
    }

    /** The cost of the best mix, if a surplus sells at the one price and a shortfall is bought at the other. */
    double cost(double sellingPrice, double buyingPrice) {
        double best = Math.min(
                Math.max(low.net(sellingPrice), low.net(buyingPrice)),
                Math.max(high.net(sellingPrice), high.net(buyingPrice)));
        return straddles() ? Math.min(best, costWithoutSurplus()) : best;
    }

    boolean straddles() {
        return low.surplus < 0 && high.surplus > 0;
    }

    private double costWithoutSurplus() {
        return low.cost + (high.cost - low.cost) * low.surplus / (low.surplus - high.surplus);
    }

    /** The most that an operation at a price between the two could save. */
    double slack() {
        return straddles() ? costWithoutSurplus() - Math.max(low.net(low.price), high.net(high.price)) : 0;
    }
}
