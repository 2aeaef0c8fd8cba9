package dev.gridwright.series.forecast;

/** The day-ahead forecast, corrected by this hour's error, which fades with each hour ahead. */
final class DayAheadForecast implements Forecast {
    private final double[] actual;
    private final double[] dayAhead;
    private final double[] fading;
    private final double most;

    DayAheadForecast(double[] actual, double[] dayAhead, double[] fading, double most) {
        this.actual = actual;
        this.dayAhead = dayAhead;
        this.fading = fading;
        this.most = most;
    }

    @Override
    public void look(int row, double[] seen) {
        double error = actual[row] - dayAhead[row];
        int target = row;
        seen[0] = actual[row];
        for (int k = 1; k < seen.length; k++) {
            target = target + 1 == actual.length ? 0 : target + 1;
            double value = dayAhead[target] + fading[k] * error;
            seen[k] = value < 0 ? 0 : value > most ? most : value;
        }
    }
}
