package dev.gridwright.tables;

import java.util.Arrays;
import java.util.Random;

/** Damages a file as disks, downloads and editors do. */
public final class Mangling {
    private Mangling() {}

    public static byte[] of(byte[] sound, Random random) {
        byte[] bytes = sound.clone();
        for (int blows = 1 + random.nextInt(4); blows > 0 && bytes.length > 0; blows--) {
            int at = random.nextInt(bytes.length);
            int length = random.nextInt(Math.min(40, bytes.length - at) + 1);
            switch (random.nextInt(8)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at);
                case 1 -> Arrays.fill(bytes, at, at + length, (byte) (random.nextBoolean() ? 0 : -1));
                case 2 -> System.arraycopy(bytes, at, bytes, random.nextInt(bytes.length - length + 1), length);
                case 3, 4 -> bytes[at] = (byte) "\"\n,;:-9 {[&*".charAt(random.nextInt(12));
                default -> bytes[at] = (byte) random.nextInt();
            }
        }
        return bytes;
    }
}
