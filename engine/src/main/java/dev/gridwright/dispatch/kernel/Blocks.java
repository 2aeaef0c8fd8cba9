package dev.gridwright.dispatch.kernel;

import static dev.gridwright.dispatch.kernel.UnitPaths.BY_EARLIER;
import static dev.gridwright.dispatch.kernel.UnitPaths.BY_LATER;
import static dev.gridwright.dispatch.kernel.UnitPaths.LOOSE;

import java.util.Arrays;

/**
 * All units' blocks, filed by span of hours and by the way that they could move. A block wants to move when the mean
 * price over its span passes its unit's own. So in each file only the cheapest unit that could rise, or the dearest
 * that could fall, has to be watched, however many units there are.
 */
final class Blocks {
    static final int NONE = -1;

    /** For each file, the price of the unit that would move first; infinitely far if there is none. */
    final double[] nearestPrice;

    private final UnitPaths paths;
    private final int hours;
    private final int words;
    private final long[] members;
    private final int[] nearestUnit;
    private final int[] fileOf;
    private final int[] lastHour;
    private final int[] joining;
    private final int[] joiningFrom;

    /** Told of each file whose nearest price has come nearer. */
    interface Watcher {
        Watcher NOBODY = (firstHour, lastHour) -> {};

        void nearer(int firstHour, int lastHour);
    }

    Blocks(UnitPaths paths) {
        this.paths = paths;
        hours = paths.hours;
        words = Bits.wordsFor(paths.units());
        int files = hours * (hours + 1);
        members = new long[files * words];
        nearestUnit = new int[files];
        nearestPrice = new double[files];
        fileOf = new int[paths.mw.length];
        lastHour = new int[hours];
        joining = new int[hours];
        joiningFrom = new int[hours];
    }

    /** Falling blocks are in the odd files. Spans with one first hour lie together. */
    int file(int firstHour, int lastHour, boolean rising) {
        return firstHour * (2 * hours - firstHour - 1) + 2 * lastHour + (rising ? 0 : 1);
    }

    int nearestUnit(int file) {
        return nearestUnit[file];
    }

    /** The node whose block a unit has in a file. */
    int nodeIn(int file, int unit, int firstHour) {
        int node = paths.node(unit, firstHour);
        while (fileOf[node] != file) {
            node++;
        }
        return node;
    }

    void clear() {
        Arrays.fill(members, 0);
        Arrays.fill(fileOf, NONE);
        for (int file = 0; file < nearestUnit.length; file++) {
            setNearest(file, NONE);
        }
    }

    /** Files anew the nodes from one to another, and all that a ramp ties to them. */
    void refile(int unit, int fromNode, int toNode, Watcher watcher) {
        int start = paths.node(unit, 0);
        int from = Math.max(start, fromNode);
        int to = Math.min(start + hours - 1, toNode);
        while (from > start && paths.isTiedBack(from)) {
            from--;
        }
        while (paths.isTiedBack(to + 1)) {
            to++;
        }
        byte[] held = paths.held;
        int end = 0;
        for (int node = to; node >= from; node--) {
            end = held[node + 1] == BY_EARLIER ? end : node - start;
            lastHour[node - start] = end;
        }
        // A block may pass from one node to another, so all leave their old files before any joins a new one.
        int begin = 0;
        int moved = 0;
        for (int node = from; node <= to; node++) {
            begin = held[node - 1] == BY_LATER ? begin : node - start;
            int file = held[node] == LOOSE || paths.isFixed(node)
                    ? NONE
                    : file(begin, lastHour[node - start], paths.mayRise[node]);
            if (file != fileOf[node]) {
                if (fileOf[node] != NONE) {
                    remove(fileOf[node], unit);
                }
                fileOf[node] = file;
                if (file != NONE) {
                    joining[moved] = node;
                    joiningFrom[moved++] = begin;
                }
            }
        }
        for (int index = 0; index < moved; index++) {
            if (add(fileOf[joining[index]], unit)) {
                watcher.nearer(joiningFrom[index], lastHour[joining[index] - start]);
            }
        }
    }

    private boolean add(int file, int unit) {
        members[file * words + unit / Long.SIZE] |= 1L << unit;
        int nearest = nearestUnit[file];
        boolean nearer = nearest == NONE || (unit < nearest) == isRising(file);
        if (nearer) {
            setNearest(file, unit);
        }
        return nearer;
    }

    private void remove(int file, int unit) {
        int base = file * words;
        int word = unit / Long.SIZE;
        members[base + word] &= ~(1L << unit);
        if (unit != nearestUnit[file]) {
            return;
        }
        int step = isRising(file) ? 1 : -1;
        for (; word >= 0 && word < words; word += step) {
            long left = members[base + word];
            if (left != 0) {
                int bit = step > 0 ? Long.numberOfTrailingZeros(left) : Long.SIZE - 1 - Long.numberOfLeadingZeros(left);
                setNearest(file, word * Long.SIZE + bit);
                return;
            }
        }
        setNearest(file, NONE);
    }

    private void setNearest(int file, int unit) {
        nearestUnit[file] = unit;
        double far = isRising(file) ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        nearestPrice[file] = unit == NONE ? far : paths.pricePerMwh[unit];
    }

    private static boolean isRising(int file) {
        return (file & 1) == 0;
    }
}
