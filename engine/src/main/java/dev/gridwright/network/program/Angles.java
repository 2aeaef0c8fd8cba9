package dev.gridwright.network.program;

import dev.gridwright.network.model.Line;
import dev.gridwright.network.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * What the grid's shape says of its angles: where one is fixed, and the big M of (8). An angle is kept in MW × pu, so
 * that a flow is a difference of angles over a reactance, and no base power is needed.
 */
final class Angles {
    private record Reached(int bus, double angle) {}

    private final List<List<Line>> linesAt = new ArrayList<>();
    private final double mostFlowMw;
    private final boolean[] reference;
    private final double[] bigMw;

    /** @param mostInjectedMw the most that all buses together can feed in */
    Angles(Network network, double mostInjectedMw) {
        List<Line> lines = network.lines();
        network.buses().forEach(bus -> linesAt.add(new ArrayList<>()));
        lines.stream().filter(Line::obeysFlowLaw).forEach(line -> {
            linesAt.get(line.from()).add(line);
            linesAt.get(line.to()).add(line);
        });
        // Power flows downhill, so no line carries more than is fed in. A shifter acts as a pair of injections.
        mostFlowMw = mostInjectedMw
                + lines.stream()
                        .mapToDouble(line -> 2 * Math.abs(line.shiftMw()))
                        .sum();
        reference = firstOfEachIsland();
        bigMw = lines.stream()
                .mapToDouble(line -> line.isCandidate() && line.obeysFlowLaw() ? deriveBigMw(line) : 0)
                .toArray();
    }

    boolean isReference(int bus) {
        return reference[bus];
    }

    /** The bus's row of the susceptance matrix of the existing lines. */
    Map<Integer, Double> outflowPerAngle(int bus) {
        Map<Integer, Double> row = new TreeMap<>();
        for (Line line : linesAt.get(bus)) {
            if (!line.isCandidate()) {
                row.merge(bus, 1 / line.reactancePu(), Double::sum);
                row.merge(line.from() + line.to() - bus, -1 / line.reactancePu(), Double::sum);
            }
        }
        return row;
    }

    /** What the existing phase shifters carry away from the bus. */
    double shiftedOutMw(int bus) {
        double mw = 0;
        for (Line line : linesAt.get(bus)) {
            mw += line.isCandidate() ? 0 : line.from() == bus ? line.shiftMw() : -line.shiftMw();
        }
        return mw;
    }

    /** The most that the flow law could ask of this candidate while it is not built. */
    double bigMw(int line) {
        return bigMw[line];
    }

    /** The rating, or a flow that is never reached if there is none. */
    double finiteRatingMw(Line line) {
        return Double.isFinite(line.ratingMw()) ? line.ratingMw() : mostFlowMw;
    }

    private boolean[] firstOfEachIsland() {
        boolean[] first = new boolean[linesAt.size()];
        boolean[] seen = new boolean[first.length];
        for (int bus = 0; bus < first.length; bus++) {
            if (!seen[bus]) {
                first[bus] = true;
                double[] island = shortestPaths(bus, line -> true);
                for (int other = bus; other < first.length; other++) {
                    seen[other] |= Double.isFinite(island[other]);
                }
            }
        }
        return first;
    }

    private double deriveBigMw(Line candidate) {
        double overExisting = shortestPaths(candidate.from(), line -> !line.isCandidate())[candidate.to()];
        double angle = Double.isFinite(overExisting) ? overExisting : longestPossiblePath(candidate.from());
        return angle / Math.abs(candidate.reactancePu()) + Math.abs(candidate.shiftMw());
    }

    /** No path in an island of n buses has more than n - 1 lines. */
    private double longestPossiblePath(int from) {
        double[] island = shortestPaths(from, line -> true);
        List<Double> limits = new ArrayList<>();
        for (int bus = 0; bus < island.length; bus++) {
            for (Line line : linesAt.get(bus)) {
                if (line.from() == bus && Double.isFinite(island[bus])) {
                    limits.add(angleLimit(line));
                }
            }
        }
        return limits.stream()
                .sorted(Comparator.reverseOrder())
                .limit(Arrays.stream(island).filter(Double::isFinite).count() - 1)
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private double angleLimit(Line line) {
        return (finiteRatingMw(line) + Math.abs(line.shiftMw())) * Math.abs(line.reactancePu());
    }

    /** Dijkstra's method over the angle limits. */
    private double[] shortestPaths(int from, Predicate<Line> usable) {
        double[] angles = new double[linesAt.size()];
        Arrays.fill(angles, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> next = new PriorityQueue<>(Comparator.comparingDouble(Reached::angle));
        next.add(new Reached(from, 0));
        while (!next.isEmpty()) {
            Reached at = next.remove();
            if (at.angle < angles[at.bus]) {
                angles[at.bus] = at.angle;
                for (Line line : linesAt.get(at.bus)) {
                    if (usable.test(line)) {
                        next.add(new Reached(line.from() + line.to() - at.bus, at.angle + angleLimit(line)));
                    }
                }
            }
        }
        return angles;
    }
}
