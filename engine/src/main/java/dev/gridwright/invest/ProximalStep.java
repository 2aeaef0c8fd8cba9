package dev.gridwright.invest;

import java.util.Arrays;
import java.util.List;

/**
 * The step of a bundle method: the s within a box that minimises the highest of some planes, plus s'Cs / 2. Its
 * numbers should be scaled to about 1.
 *
 * <p>It is solved by Newton's method on a logarithmic barrier, over s and a ceiling on the planes. Near-parallel
 * planes with little curvature are the usual case here, and ojAlgo's active-set solver returns wrong optima on them.
 */
final class ProximalStep {
    private static final double LAST_BARRIER_WEIGHT = 1e-9;
    private static final double BARRIER_SHRINKAGE = 0.2;
    private static final int MOST_NEWTON_STEPS = 200;
    private static final double CENTRED = 1e-3;
    private static final double LEAST_ROOM = 1e-100;

    /** The barrier keeps the step just off the box's sides. This near, it belongs on them. */
    private static final double SIDE_MARGIN = 1e-6;

    private final List<Plane> planes;
    private final double[][] curvature;
    private final double[] lower;
    private final double[] upper;
    private final int ceiling;

    /** The plane {@code height + slope's}. */
    record Plane(double height, double[] slope) {
        double at(double[] step) {
            double value = height;
            for (int i = 0; i < slope.length; i++) {
                value += slope[i] * step[i];
            }
            return value;
        }
    }

    ProximalStep(List<Plane> planes, double[][] curvature, double[] lower, double[] upper) {
        this.planes = planes;
        this.curvature = curvature;
        this.lower = lower;
        this.upper = upper;
        ceiling = lower.length;
    }

    double[] solve() {
        double[] point = new double[ceiling + 1];
        for (int i = 0; i < ceiling; i++) {
            point[i] = (lower[i] + upper[i]) / 2;
        }
        point[ceiling] = highestPlane(point) + 1;
        for (double weight = 1; weight >= LAST_BARRIER_WEIGHT; weight *= BARRIER_SHRINKAGE) {
            int steps = 0;
            while (steps < MOST_NEWTON_STEPS && improve(point, weight)) {
                steps++;
            }
        }
        double[] step = new double[ceiling];
        Arrays.setAll(
                step,
                i -> point[i] - lower[i] < SIDE_MARGIN
                        ? lower[i]
                        : upper[i] - point[i] < SIDE_MARGIN ? upper[i] : point[i]);
        return step;
    }

    /** What is minimised. */
    double valueAt(double[] step) {
        double value = highestPlane(step);
        for (int i = 0; i < ceiling; i++) {
            for (int j = 0; j < ceiling; j++) {
                value += step[i] * curvature[i][j] * step[j] / 2;
            }
        }
        return value;
    }

    private double highestPlane(double[] step) {
        return planes.stream().mapToDouble(plane -> plane.at(step)).max().orElseThrow();
    }

    /** One damped Newton step, which cannot leave the barrier's domain. False once there is nothing left to gain. */
    private boolean improve(double[] point, double weight) {
        double[] gradient = new double[ceiling + 1];
        double[][] hessian = new double[ceiling + 1][ceiling + 1];
        gradient[ceiling] = 1 / weight;
        for (int i = 0; i < ceiling; i++) {
            for (int j = 0; j < ceiling; j++) {
                gradient[i] += curvature[i][j] * point[j] / weight;
                hessian[i][j] = curvature[i][j] / weight;
            }
            // The least room gives a coordinate without width so steep a barrier that it stays where it is.
            double below = Math.max(point[i] - lower[i], LEAST_ROOM);
            double above = Math.max(upper[i] - point[i], LEAST_ROOM);
            gradient[i] += 1 / above - 1 / below;
            hessian[i][i] += 1 / (above * above) + 1 / (below * below);
        }
        for (Plane plane : planes) {
            double room = point[ceiling] - plane.at(point);
            double[] normal = Arrays.copyOf(plane.slope, ceiling + 1);
            normal[ceiling] = -1;
            for (int i = 0; i <= ceiling; i++) {
                gradient[i] += normal[i] / room;
                for (int j = 0; j <= ceiling; j++) {
                    hessian[i][j] += normal[i] * normal[j] / (room * room);
                }
            }
        }
        double[] direction = solvePositiveDefinite(hessian, gradient.clone());
        double squared = 0;
        for (int i = 0; i <= ceiling; i++) {
            squared += direction[i] * gradient[i];
        }
        double decrement = Math.sqrt(squared);
        if (!(decrement > CENTRED && Double.isFinite(decrement))) {
            return false;
        }
        for (int i = 0; i <= ceiling; i++) {
            point[i] -= direction[i] / (1 + decrement);
        }
        return true;
    }

    /** Gaussian elimination, which needs no pivoting on such a matrix. Both arguments are overwritten. */
    private static double[] solvePositiveDefinite(double[][] matrix, double[] right) {
        for (int pivot = 0; pivot < right.length; pivot++) {
            for (int row = pivot + 1; row < right.length; row++) {
                double factor = matrix[row][pivot] / matrix[pivot][pivot];
                right[row] -= factor * right[pivot];
                for (int column = pivot + 1; column < right.length; column++) {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
            }
        }
        for (int row = right.length - 1; row >= 0; row--) {
            for (int column = row + 1; column < right.length; column++) {
                right[row] -= matrix[row][column] * right[column];
            }
            right[row] /= matrix[row][row];
        }
        return right;
    }
}
