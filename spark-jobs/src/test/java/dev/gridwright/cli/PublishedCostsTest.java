package dev.gridwright.cli;

import static dev.gridwright.cli.Runs.json;
import static dev.gridwright.cli.Runs.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import dev.gridwright.SharedFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of the reference cases' README, which a program written apart computed with HiGHS. */
class PublishedCostsTest {
    @TempDir
    Path out;

    private JsonObject run(String command, String scenario, String settings) {
        List<Object> args = new ArrayList<>(List.of(command, SharedFiles.require("cases/" + scenario), "--out", out));
        Arrays.stream(settings.split(" ", -1))
                .filter(setting -> !setting.isEmpty())
                .forEach(setting -> args.addAll(List.of("--set", setting)));
        return json(args.toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "pjm-2019/renewables.yaml, '', 169848923533, 71178685580, 0",
        "pjm-2019/aggregated.yaml, '', 44236795405, 20537605485, 93633",
        "pjm-2019/aggregated.yaml, operation.solver=highs, 44236795405, 20537605485, 93633",
        "pjm-2019/aggregated.yaml, operation.reserve=1.05, 43291325475, 19592135556, 10850",
        "pjm-2019/aggregated.yaml, operation.forecast.method=perfect, 42119158805, 18419968886, 0",
        "pjm-2019/aggregated.yaml, operation.ramp_basis=committed, 68424284646, 44725094727, 7094233",
        "pjm-2019/aggregated.yaml, operation.horizon=48 operation.notice=12, 43859899692, 20160709773, 38091",
        "pjm-2019/complete.yaml, '', 39690842661, 15991652742, 73629",
        "germany-2024/market.yaml, '', 39733142417, 12984911911, 0"
    })
    void simulateGivesEachFigure(String scenario, String settings, double total, double operating, double unservedMwh) {
        JsonObject summary = run("simulate", scenario, settings);
        assertThat(number(summary, "total_cost")).isCloseTo(total, within(1e-6 * total));
        assertThat(number(summary, "operating_cost")).isCloseTo(operating, within(1e-6 * total));
        assertThat(number(summary, "unserved_mwh")).isCloseTo(unservedMwh, within(1e-6 * total / 3000));
        assertThat(number(summary, "fallback_hours")).isZero();
    }

    @Test
    void twelvePartitionsLowerTheTotalAsPublishedAndEachWritesItsMonth() {
        JsonObject summary = run("simulate", "pjm-2019/aggregated.yaml", "operation.partitions=12");
        assertThat(100 * (1 - number(summary, "total_cost") / 44236795405.0)).isCloseTo(0.021, within(0.0005));
        assertThat(out.resolve("hourly.parquet").toFile().list()).hasSize(12);
        assertThat(Runs.column(out.resolve("hourly.parquet"), "hour"))
                .hasSize(8760)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    /** The second start of each is ten times the capacities that the scenario states. */
    @ParameterizedTest
    @CsvSource({
        "renewables.yaml, 0, 0, 0, 0, 159717903324",
        "renewables.yaml, 0, 5000000, 1000000, 2500000, 159717903324",
        "aggregated.yaml, 50, 0, 0, 0, 39772660243",
        "aggregated.yaml, 50, 1200000, 300000, 300000, 39772660243",
        "aggregated.yaml, 100, 0, 0, 0, 50370274736",
        "aggregated.yaml, 100, 1200000, 300000, 300000, 50370274736",
        "complete.yaml, 50, 0, 0, 0, 33548245949",
        "complete.yaml, 50, 1200000, 300000, 300000, 33548245949"
    })
    void optimizeReachesTheBestKnownCost(String scenario, int co2Price, int wind, int solar, int battery, double best) {
        JsonObject summary = run(
                "optimize",
                "pjm-2019/" + scenario,
                "policy.co2_price=%d technologies.wind.capacity=%d technologies.solar.capacity=%d technologies.battery.capacity=%d"
                        .formatted(co2Price, wind, solar, battery));
        assertThat(number(summary, "total_cost")).isCloseTo(best, withinPercentage(0.02));
        assertThat(number(summary, "evaluations")).isLessThanOrEqualTo(195);
    }
}
