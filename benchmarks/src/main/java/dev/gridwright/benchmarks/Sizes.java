package dev.gridwright.benchmarks;

/** Under {@code benchmarks/run --trial}, sizes are small and limits short. */
final class Sizes {
    private static final boolean TRIAL = System.getenv("BENCHMARK_TRIAL") != null;

    /** How often a short measurement is repeated. */
    static final int ROUNDS = of(3, 1);

    private Sizes() {}

    static <T> T of(T full, T trial) {
        return TRIAL ? trial : full;
    }
}
