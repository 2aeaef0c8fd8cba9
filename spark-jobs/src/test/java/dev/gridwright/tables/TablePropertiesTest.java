package dev.gridwright.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.tables.TableForms.Form;
import dev.gridwright.tables.hourly.HourlyTable;
import dev.gridwright.tables.hourly.Measure;
import dev.gridwright.tables.hourly.Period;
import dev.gridwright.tables.hourly.SeriesSource;
import dev.gridwright.tables.times.TimeOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablePropertiesTest {
    private static final int MANGLINGS = Integer.getInteger("manglings", 200);

    static Stream<Arguments> formsAndSeeds() {
        return Arrays.stream(Form.values())
                .flatMap(form ->
                        IntStream.range(0, form == Form.CSV ? 200 : 15).mapToObj(seed -> Arguments.of(form, seed)));
    }

    private static HourlyTable read(Location file, TableForms written) {
        SeriesSource source = SeriesSource.of("load", Table.read(file), TableForms.COLUMN, Measure.LOAD);
        return HourlyTable.read(
                List.of(source.with(new TimeOptions(List.of(), written.zone(), null, null))), Period.ALL);
    }

    @ParameterizedTest
    @MethodSource("formsAndSeeds")
    void everyFormReadsBackEqual(Form form, int seed, @TempDir Path folder) throws IOException {
        TableForms written = TableForms.random(seed);
        int perHour = 60 / written.stepMinutes();
        double[] hourly = new double[written.values().size() / perHour];
        IntStream.range(0, written.values().size())
                .forEach(row -> hourly[row / perHour] += written.values().get(row) / perHour);

        HourlyTable read = read(written.save(form, folder), written);

        assertThat(read.timeline().start()).isEqualTo(written.times().get(0));
        assertThat(read.values("load")).containsExactly(hourly, within(1e-9));
        boolean guessed = read.series().get(0).origins().get(0).contains("windows-1252");
        assertThat(read.warnings())
                .hasSize(guessed ? 1 : 0)
                .allMatch(warning -> warning.contains("read as Windows-1252"));
    }

    /** Some damage leaves a table that is still sound. All other damage must be called bad input. */
    @ParameterizedTest
    @EnumSource(names = "PARQUET_FOLDER", mode = EnumSource.Mode.EXCLUDE)
    void mangledBytesAreBadInputAndNeverACrash(Form form, @TempDir Path folder) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < MANGLINGS / 20; seed++) {
            TableForms written = TableForms.random(seed);
            Location file = written.save(form, folder);
            byte[] sound = Files.readAllBytes(Path.of(file.address()));
            for (int round = 0; round < 20; round++) {
                Files.write(Path.of(file.address()), Mangling.of(sound, written.random()));
                Throwable failure = catchThrowable(() -> read(file, written));
                if (failure != null) {
                    assertThat(failure).as("seed %d, round %d", seed, round).isInstanceOf(InputException.class);
                    refused++;
                }
            }
        }
        assertThat(refused).isGreaterThan(MANGLINGS / 4);
    }
}
