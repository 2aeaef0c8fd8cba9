package dev.gridwright.runs;

/** Tells a stop from a failure: after Ctrl-C or SIGTERM, Spark cancels its jobs, and they throw like any other. */
public final class Shutdown {
    private Shutdown() {}

    public static boolean hasBegun() {
        try {
            // The JVM has no plainer way to ask.
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }
}
