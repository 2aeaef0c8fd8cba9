package dev.gridwright.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.files.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointsTest {
    private record Work(double lowerBound, double[] plan) {}

    private record Renamed(double bound, double[] plan) {}

    @TempDir
    Path folder;

    private Checkpoints checkpoints() {
        return new Checkpoints(Location.of(folder.toString()));
    }

    @Test
    void anyNumberComesBackExactly() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double[] plan =
                    random.longs(50).mapToDouble(Double::longBitsToDouble).toArray();
            checkpoints().save("work", new Work(Double.NEGATIVE_INFINITY, plan));
            Work loaded = checkpoints().load("work", Work.class).orElseThrow();
            assertThat(loaded.plan).containsExactly(plan);
            assertThat(loaded.lowerBound).isEqualTo(Double.NEGATIVE_INFINITY);
        }
    }

    @Test
    void workIsDoneOnce() {
        assertThat(checkpoints().orElse("name", String.class, () -> "first")).isEqualTo("first");
        assertThat(checkpoints().orElse("name", String.class, () -> "second")).isEqualTo("first");
    }

    @Test
    void aRenamedFieldAChangedDigitOrHalfAFileIsNoResult() throws IOException {
        checkpoints().save("work", new Work(12.5, new double[] {1}));
        assertThat(checkpoints().load("work", Renamed.class)).isEmpty();
        Path file = folder.resolve("work.json");
        String whole = Files.readString(file);
        for (String damaged : List.of(whole.replace("12.5", "13.5"), whole.substring(0, 40), "", "[]")) {
            Files.writeString(file, damaged);
            assertThat(checkpoints().load("work", Work.class)).as(damaged).isEmpty();
        }
    }

    /** The checksum is the start of the SHA-256 of {@code 7:array 18:text [7]}. */
    @Test
    void formatOneIsReadAndAnyOtherIsDamage() throws IOException {
        String stored = "{\"format\":1,\"checksum\":\"9626b7982258d21b84bce28d\",\"work\":[7]}";
        Files.writeString(folder.resolve("work.json"), stored);
        assertThat(checkpoints().load("work", int[].class).orElseThrow()).containsExactly(7);
        Files.writeString(folder.resolve("work.json"), stored.replace(":1,", ":2,"));
        assertThat(checkpoints().load("work", int[].class)).isEmpty();
    }

    private record ByPlant(Map<String, Double> prices) {}

    @Test
    void theOrderOfAMapsKeysIsNoDamage() throws IOException {
        Map<String, Double> prices = new TreeMap<>(Map.of("coal", 1.0, "gas", 2.0));
        checkpoints().save("work", new ByPlant(prices));
        Path file = folder.resolve("work.json");
        String saved = Files.readString(file);
        String swapped = saved.replace("\"coal\":1.0,\"gas\":2.0", "\"gas\":2.0,\"coal\":1.0");
        assertThat(swapped).isNotEqualTo(saved);
        Files.writeString(file, swapped);
        assertThat(checkpoints().load("work", ByPlant.class)).contains(new ByPlant(prices));
    }
}
