package dev.gridwright.dispatch.kernel;

import java.util.Arrays;

/** A bit set without {@link java.util.BitSet}'s checks and growth. What is searched for must be there. */
final class Bits {
    private final long[] words;

    Bits(int size) {
        words = new long[wordsFor(size)];
    }

    static int wordsFor(int size) {
        return (size + Long.SIZE - 1) / Long.SIZE;
    }

    /** All ones for a negative number, else 0. It stands in for branches that cannot be predicted. */
    static long signMask(double number) {
        return Double.doubleToRawLongBits(number) >> 63;
    }

    void clear() {
        Arrays.fill(words, 0);
    }

    boolean get(int index) {
        return (words[index >> 6] & (1L << index)) != 0;
    }

    int oneIfSet(int index) {
        return (int) (words[index >> 6] >>> index) & 1;
    }

    void set(int index) {
        words[index >> 6] |= 1L << index;
    }

    void clear(int index) {
        words[index >> 6] &= ~(1L << index);
    }

    int nextSet(int from) {
        return next(from, 0);
    }

    int nextClear(int from) {
        return next(from, -1);
    }

    int previousSet(int from) {
        return previous(from, 0);
    }

    int previousClear(int from) {
        return previous(from, -1);
    }

    private int next(int from, long flip) {
        int word = from >> 6;
        long found = (words[word] ^ flip) & (-1L << from);
        while (found == 0) {
            found = words[++word] ^ flip;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(found);
    }

    private int previous(int from, long flip) {
        int word = from >> 6;
        long found = (words[word] ^ flip) & (-1L >>> ~from);
        while (found == 0) {
            found = words[--word] ^ flip;
        }
        return word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(found);
    }
}
