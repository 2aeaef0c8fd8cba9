package dev.gridwright.adp.value;

import java.util.Arrays;

/** A slope for every amount from 0 to a limit, while it is worked on. It is written from left to right. */
public final class Slopes {
    private double[] ends = new double[4 * ValueTable.MOST_SEGMENTS];
    private double[] slopes = new double[ends.length];
    private double[] gaps = new double[ends.length];
    private int count;
    private double limit;
    private double position;

    /** Begins anew at {@code from}, which is 0 or less. What falls outside 0 to {@code limit} is dropped. */
    public void begin(double from, double limit) {
        this.limit = limit;
        position = from;
        count = 0;
    }

    public void add(double width, double slope) {
        addUntil(position + width, slope);
    }

    /** Adds the part of {@code other} between two amounts, with its slopes times a factor and less a cost. */
    public void addPart(Slopes other, double from, double to, double factor, double cost) {
        double at = from;
        for (int segment = 0; at < to; segment++) {
            double end = segment == other.count - 1 || other.ends[segment] > to ? to : other.ends[segment];
            if (end > at) {
                add(end - at, factor * other.slopes[segment] - cost);
                at = end;
            }
        }
    }

    /** Multiplies every amount by a factor. */
    public void stretch(double factor) {
        for (int segment = 0; segment < count; segment++) {
            ends[segment] *= factor;
        }
    }

    /** Becomes a copy of a stored function. */
    public void load(ValueTable table, int function) {
        begin(0, Double.POSITIVE_INFINITY);
        for (int segment = 0; segment < table.segments(function); segment++) {
            addUntil(table.end(function, segment), table.slope(function, segment));
        }
    }

    /** Becomes a stored function, moved towards the observed slopes by a step from 0 to 1. */
    void blend(ValueTable table, int function, Slopes observed, double stepSize) {
        begin(0, observed.limit);
        int segment = 0;
        for (int other = 0; other < observed.count; ) {
            double end = table.end(function, segment);
            double slope = table.slope(function, segment);
            double otherEnd = observed.ends[other];
            addUntil(end < otherEnd ? end : otherEnd, slope + stepSize * (observed.slopes[other] - slope));
            segment += end <= otherEnd && end < Double.POSITIVE_INFINITY ? 1 : 0;
            other += otherEnd <= end ? 1 : 0;
        }
    }

    /** The nearest concave function: each run of rising slopes gets their mean. */
    void restoreConcavity() {
        int kept = 0;
        for (int segment = 0; segment < count; segment++) {
            ends[kept] = ends[segment];
            slopes[kept] = slopes[segment];
            for (; kept > 0 && slopes[kept - 1] <= slopes[kept]; kept--) {
                join(kept - 1);
            }
            kept++;
        }
        count = kept;
    }

    /** Joins the neighbours whose chord lies nearest to the function, until few enough segments are left. */
    public void coarsen(int segments) {
        for (int pair = 0; count > segments && pair + 1 < count; pair++) {
            gaps[pair] = gap(pair);
        }
        while (count > segments) {
            int closest = 0;
            double least = gaps[0];
            for (int pair = 1; pair + 1 < count; pair++) {
                if (gaps[pair] < least) {
                    least = gaps[pair];
                    closest = pair;
                }
            }
            join(closest);
            count--;
            for (int segment = closest + 1; segment < count; segment++) {
                ends[segment] = ends[segment + 1];
                slopes[segment] = slopes[segment + 1];
                gaps[segment] = gaps[segment + 1];
            }
            for (int pair = Math.max(0, closest - 1); pair <= closest && pair + 1 < count; pair++) {
                gaps[pair] = gap(pair);
            }
        }
    }

    /** The update U^V of section 6.2: smooths these observed slopes into a stored function, which stays concave. */
    public void smoothInto(ValueTable table, int function, double stepSize, Slopes scratch) {
        scratch.blend(table, function, this, stepSize);
        scratch.restoreConcavity();
        scratch.coarsen(ValueTable.MOST_SEGMENTS);
        for (int segment = 0; segment < scratch.count; segment++) {
            table.set(function, segment, scratch.start(segment), scratch.slopes[segment]);
        }
    }

    private void addUntil(double end, double slope) {
        position = end;
        double within = end < limit ? end : limit;
        if (within <= start(count)) {
            return;
        }
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
            slopes = Arrays.copyOf(slopes, 2 * count);
            gaps = new double[2 * count];
        }
        if (count == 0 || slopes[count - 1] != slope) {
            slopes[count++] = slope;
        }
        ends[count - 1] = within;
    }

    private double start(int segment) {
        return segment == 0 ? 0 : ends[segment - 1];
    }

    /** NaN beside an endless segment, which is thus never joined. */
    private double gap(int pair) {
        double left = ends[pair] - start(pair);
        double right = ends[pair + 1] - ends[pair];
        return Math.abs(slopes[pair] - slopes[pair + 1]) * left * right / (left + right);
    }

    /** Widens a segment over the next one. Its slope stays between theirs, whatever the round-off. */
    private void join(int segment) {
        double left = slopes[segment];
        double right = slopes[segment + 1];
        double mean =
                left + (right - left) * (ends[segment + 1] - ends[segment]) / (ends[segment + 1] - start(segment));
        slopes[segment] = (mean < right) == (left > right) ? right : mean;
        ends[segment] = ends[segment + 1];
    }
}
