package dev.gridwright.commitment.check;

import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.commitment.model.Quantity;
import dev.gridwright.commitment.model.Schedule;
import java.util.List;

/** One schedule under inspection, and what has been found wrong with it. */
record Audit(CommitmentCase system, Period period, Schedule schedule, double toleranceMw, List<Violation> found) {
    static final double TOLERANCE_UNITS = 1e-5;

    /** Also before the first hour and after the last. Nothing happens after a period that just ends. */
    double at(Quantity quantity, int owner, int hour) {
        Schedule before = period.before();
        if (before == null) {
            return schedule.of(quantity, owner)[Math.floorMod(hour, period.hours())];
        }
        if (hour < 0) {
            return -hour > before.hours() ? 0 : before.of(quantity, owner)[before.hours() + hour];
        }
        return hour < period.hours() ? schedule.of(quantity, owner)[hour] : 0;
    }

    double at(Quantity quantity, int hour) {
        return at(quantity, 0, hour);
    }

    int row(int hour) {
        return period.row(system, hour);
    }

    /** Written so that NaN fails. */
    void notAbove(String rule, String technology, int hour, double value, double limit, double tolerance) {
        if (!(value - limit <= tolerance)) {
            found.add(new Violation(rule, technology, row(hour), value - limit));
        }
    }

    void between(String rule, String technology, int hour, double least, double value, double most) {
        notAbove(rule, technology, hour, Math.max(least - value, value - most), 0, toleranceMw);
    }

    void same(String rule, String technology, int hour, double value, double expected) {
        between(rule, technology, hour, expected, value, expected);
    }
}
