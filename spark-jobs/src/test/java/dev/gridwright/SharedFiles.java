package dev.gridwright;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public data and reference cases that lie in a folder beside the checkout. */
public final class SharedFiles {
    private SharedFiles() {}

    /** A file such as {@code cases/pjm-2019/complete.yaml}. The test is skipped where it is absent. */
    public static Path require(String relative) {
        Path path = Path.of("..", "..", "shared", relative).toAbsolutePath().normalize();
        assumeTrue(Files.exists(path), () -> "Skipped: this test reads " + path + ", which is absent.");
        return path;
    }
}
