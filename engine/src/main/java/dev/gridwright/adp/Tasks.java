package dev.gridwright.adp;

import java.util.ArrayList;
import java.util.List;

/** Packs short runs together, so that each task outweighs its sending. The packing changes no result. */
public final class Tasks {
    private static final int STEPS_PER_TASK = 8000;

    private Tasks() {}

    static <T> List<List<T>> packed(List<T> runs, long stepsEach) {
        return chunks(runs, (int) Math.max(1, STEPS_PER_TASK / stepsEach));
    }

    public static <T> List<List<T>> chunks(List<T> items, int size) {
        List<List<T>> chunks = new ArrayList<>();
        for (int from = 0; from < items.size(); from += size) {
            chunks.add(List.copyOf(items.subList(from, Math.min(items.size(), from + size))));
        }
        return chunks;
    }
}
