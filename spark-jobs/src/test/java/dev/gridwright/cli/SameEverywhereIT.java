package dev.gridwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.gridwright.files.Location;
import dev.gridwright.invest.Evaluator;
import dev.gridwright.invest.Search;
import dev.gridwright.invest.SearchSpace;
import dev.gridwright.parallel.Workers;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.operating.OperatingReader;
import dev.gridwright.scenario.operating.Scenario;
import dev.gridwright.scenario.yaml.Setting;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundled example through the launcher. */
class SameEverywhereIT {
    private static final Path LAUNCHER = Path.of("../bin/gridwright").toAbsolutePath();
    private static final Path SCENARIO = Path.of("../conf/pjm.yaml").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void oneThreadTwoThreadsAndTwoExecutorsFindTheSameToTheLastDigit() throws Exception {
        List<String> settings =
                List.of("operation.partitions=12", "operation.forecast.method=simulated", "search.max_evaluations=9");
        String flags = settings.stream().map(each -> " --set " + each).collect(Collectors.joining());
        for (String where : List.of("'local[2]' --out threads", "'local-cluster[2,1,1024]' --out executors")) {
            CommandResult result = new Launcher(folder)
                    .run("'%s' optimize '%s' %s --master %s".formatted(LAUNCHER, SCENARIO, flags, where));
            assertThat(result.exitCode()).as(result.err()).isZero();
            assertThat(result.err()).doesNotContain("INFO", "WARN ", "ERROR");
        }
        Location threads = Runs.at(folder.resolve("threads"));
        Location executors = Runs.at(folder.resolve("executors"));
        JsonObject summary = Runs.summary(executors);
        assertThat(Runs.result(summary)).isEqualTo(Runs.result(Runs.summary(threads)));
        for (String table : List.of("hourly.parquet", "search.parquet")) {
            assertThat(Runs.rows(executors.resolve(table))).isEqualTo(Runs.rows(threads.resolve(table)));
        }

        Scenario scenario = OperatingReader.read(
                new ScenarioReader(),
                Runs.at(SCENARIO),
                settings.stream().map(each -> Setting.parse("--set", each)).toList());
        Search.Result oneThread = Search.run(
                new Evaluator(scenario.operatingCase(), Workers.SEQUENTIAL),
                SearchSpace.ofInvestments(scenario.operatingCase()),
                scenario.search());
        assertThat(Runs.number(summary, "total_cost"))
                .isEqualTo(oneThread.best().totalCost());
    }

    @Test
    void aSimulationNeedsNeitherSparkNorMoreThan256Megabytes() throws Exception {
        CommandResult result = new Launcher(
                        folder, Map.of("GRIDWRIGHT_JAVA_OPTS", "-Xmx256m -Xlog:class+load:classes.txt"))
                .run("'%s' simulate '%s'".formatted(LAUNCHER, SCENARIO));
        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(result.out()).contains("The data are synthetic.", "Results: runs/");
        assertThat(folder.resolve("classes.txt"))
                .content()
                .contains("dev.gridwright.dispatch.Simulation ")
                .doesNotContain("org.apache.spark.SparkContext ");
    }
}
