package dev.gridwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test {@link Runs#gasAndWind} in a folder of its own, and a place for its results. */
abstract class TinyScenarioTest {
    @TempDir
    Path folder;

    Path scenario;
    Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Runs.gasAndWind(folder);
        out = folder.resolve("out");
    }
}
