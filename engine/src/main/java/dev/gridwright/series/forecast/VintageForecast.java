package dev.gridwright.series.forecast;

import static dev.gridwright.series.Timeline.HOURS_PER_DAY;

import dev.gridwright.series.Vintages;

/** The latest forecast issued so far. An hour that none covers yet is taken to repeat the day before. */
final class VintageForecast implements Forecast {
    private final double[] actual;
    private final Vintages vintages;
    private final double most;

    VintageForecast(double[] actual, Vintages vintages, double most) {
        this.actual = actual;
        this.vintages = vintages;
        this.most = most;
    }

    @Override
    public void look(int row, double[] seen) {
        seen[0] = actual[row];
        for (int k = 1; k < seen.length; k++) {
            double issued = vintages.latest((row + k) % actual.length, k);
            if (!Double.isNaN(issued)) {
                seen[k] = Math.min(Math.max(issued, 0), most);
            } else if (k >= HOURS_PER_DAY) {
                seen[k] = seen[k - HOURS_PER_DAY];
            } else {
                seen[k] = actual[Math.floorMod(row + k - HOURS_PER_DAY, actual.length)];
            }
        }
    }
}
