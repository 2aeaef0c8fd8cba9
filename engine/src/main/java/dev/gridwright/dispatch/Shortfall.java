package dev.gridwright.dispatch;

import java.util.List;

/** One loss-of-load event: consecutive hours with unserved energy. */
public record Shortfall(int firstRow, int hours, double unservedMwh, double peakMw) {
    public int endRow() {
        return firstRow + hours;
    }

    /** Adds this event to the earlier ones, as a part of the last if it follows that at once. */
    void addTo(List<Shortfall> events) {
        if (events.isEmpty() || events.get(events.size() - 1).endRow() != firstRow) {
            events.add(this);
        } else {
            Shortfall last = events.remove(events.size() - 1);
            events.add(new Shortfall(
                    last.firstRow, last.hours + hours, last.unservedMwh + unservedMwh, Math.max(last.peakMw, peakMw)));
        }
    }
}
