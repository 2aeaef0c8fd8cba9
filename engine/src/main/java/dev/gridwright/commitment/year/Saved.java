package dev.gridwright.commitment.year;

import java.util.function.Supplier;

/** Where finished stages are kept, so that a stopped run carries on. */
public interface Saved {
    Saved NOWHERE = new Saved() {
        @Override
        public <T> T orElse(String name, Class<T> type, Supplier<T> work) {
            return work.get();
        }
    };

    /** What was kept under the name, or else the work's result, which is then kept. */
    <T> T orElse(String name, Class<T> type, Supplier<T> work);
}
