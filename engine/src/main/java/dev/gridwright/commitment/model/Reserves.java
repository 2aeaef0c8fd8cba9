package dev.gridwright.commitment.model;

/**
 * The rules of (26) to (28). What wind and solar add is stated with them.
 *
 * @param primaryMw the least primary reserve
 * @param coversLargestUnit whether the primary reserve is also at least the largest unit built
 */
public record Reserves(double primaryMw, boolean coversLargestUnit, Secondary up, Secondary down) {
    /**
     * (27) or (28).
     *
     * @param factor K: how many spreads of the forecast error are covered
     * @param loadError the root of α or β: the spread of the load's forecast error, as a share of the load
     */
    public record Secondary(double factor, double loadError) {
        public static final Secondary DEFAULT = new Secondary(3, 0.01);
    }
}
