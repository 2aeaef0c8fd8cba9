package dev.gridwright.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final Instant NEW_YEAR_2019 = Instant.parse("2019-01-01T05:00:00Z");

    @Test
    void wholeYearsCountAsSoManyAndOtherLengthsByTheirHours() {
        assertThat(new Timeline(Instant.parse("2023-12-31T23:00:00Z"), 8784).years())
                .isEqualTo(1);
        assertThat(new Timeline(NEW_YEAR_2019, 8760 + 8784).years()).isEqualTo(2);
        assertThat(new Timeline(NEW_YEAR_2019, 8784).years()).isEqualTo(8784 / 8760.0);
        assertThat(new Timeline(null, 8784).years()).isEqualTo(1);
        assertThat(new Timeline(null, 48).years()).isEqualTo(48 / 8760.0);
    }

    @Test
    void twelvePartitionsOfAYearAreItsMonths() {
        assertThat(days(new Timeline(NEW_YEAR_2019, 8760), 12))
                .containsExactly(31., 28., 31., 30., 31., 30., 31., 31., 30., 31., 30., 31.);
        assertThat(days(new Timeline(null, 8784), 12)).startsWith(31., 29., 31.).endsWith(30., 31.);
    }

    @Test
    void otherPartitionsAreNearEqualAndTheLastTakesAPartDay() {
        assertThat(days(new Timeline(null, 10 * 24 + 6), 3)).containsExactly(3., 3., 4.25);
    }

    private static List<Double> days(Timeline timeline, int partitions) {
        return Partition.of(timeline, partitions).stream()
                .map(each -> (each.endRow() - each.firstRow()) / 24.0)
                .toList();
    }
}
