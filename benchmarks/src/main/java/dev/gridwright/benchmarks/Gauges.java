package dev.gridwright.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;

/** Measures time and memory. */
final class Gauges {
    private Gauges() {}

    static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return secondsSince(start);
    }

    static double medianSeconds(Runnable work) {
        return median(DoubleStream.generate(() -> seconds(work)).limit(Sizes.ROUNDS));
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    /** What a full collection leaves, whatever other threads have allocated since. */
    static double liveHeapMb() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToDouble(pool -> pool.getCollectionUsage().getUsed() / 1e6)
                .sum();
    }

    /** So far, native memory included. It is NaN once the process has ended, and on other systems than Linux. */
    static double peakResidentGb(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid(), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e9)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException absent) {
            return Double.NaN;
        }
    }
}
