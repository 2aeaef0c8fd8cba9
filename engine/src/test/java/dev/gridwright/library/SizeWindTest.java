package dev.gridwright.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.invest.Evaluation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The example in the docs, from outside the engine's packages. */
class SizeWindTest {
    /** Up to 100 MW, a MW of wind saves 0.75 x 8,760 x $50 = $328,500 a year, and beyond that a third as much. */
    @Test
    void findsTheCheapestPlan() {
        Evaluation plan = SizeWind.cheapestPlan(new double[] {100, 100}, new double[] {0.5, 1});
        assertThat(plan.candidate().capacities().get(0)).isCloseTo(100, within(0.01));
    }

    @Test
    void theDocsShowThisCode() throws IOException {
        String source = Files.readString(Path.of("src/test/java/dev/gridwright/library/SizeWind.java"));
        String method = source.substring(source.indexOf("    static"), source.lastIndexOf("\n}"));
        assertThat(Path.of("../docs/library.md")).content().contains(method.stripIndent());
    }
}
