package dev.gridwright.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowReaderTest {
    @Test
    void eachBadCellIsReportedAtItsPlaceAndTheRestAreRead(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        for (int draw = 0; draw < 30; draw++) {
            int[] values = random.ints(8, 2, 100).toArray();
            int bad = random.nextInt(values.length);
            String cell = List.of("-3", "12 MW", "").get(draw % 3);
            String csv = IntStream.range(0, values.length)
                    .mapToObj(row -> "unit," + (row == bad ? cell : values[row]) + ",x\n")
                    .collect(Collectors.joining("", "name,mw,note\n", ""));
            Problems problems = new Problems();
            RowReader reader = new RowReader(
                    Table.read(Location.of(
                            Files.writeString(folder.resolve("units.csv"), csv).toString())),
                    problems);

            List<Double> read = reader.rows().stream()
                    .map(row -> row.number("mw", RowReader.Rule.AMOUNT))
                    .toList();

            assertThat(read)
                    .isEqualTo(IntStream.range(0, values.length)
                            .mapToObj(row -> row == bad ? 1.0 : values[row])
                            .toList());
            assertThat(reader.unread()).map(Column::name).containsExactly("name", "note");
            assertThatThrownBy(problems::throwIfAny)
                    .hasMessageContainingAll(
                            "units.csv:" + (bad + 2) + ", column mw",
                            List.of("`-3` is not allowed", "`12 MW` is not a number", "is blank")
                                    .get(draw % 3));
        }
    }
}
