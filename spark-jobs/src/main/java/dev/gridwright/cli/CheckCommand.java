package dev.gridwright.cli;

import dev.gridwright.check.AdpFindings;
import dev.gridwright.check.CommitmentFindings;
import dev.gridwright.check.Findings;
import dev.gridwright.check.FindingsText;
import dev.gridwright.check.MarkovFindings;
import dev.gridwright.check.ModelFindings;
import dev.gridwright.check.NetworkFindings;
import dev.gridwright.runs.Json;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.adp.AdpReader;
import dev.gridwright.scenario.commitment.CommitmentReader;
import dev.gridwright.scenario.markov.MarkovReader;
import dev.gridwright.scenario.network.NetworkReader;
import dev.gridwright.scenario.operating.OperatingReader;
import dev.gridwright.scenario.operating.Scenario;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Reads a scenario as any other command would, and stops there. */
@Command(name = "check", description = "Validate a scenario, and say what was read from each file.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    ScenarioOptions options = new ScenarioOptions();

    /** Accepted, so that a run's command line can be checked by changing one word. */
    @Option(
            names = {"--out", "--master"},
            hidden = true)
    List<String> unused = new ArrayList<>();

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        PrintWriter out = command.getOut();
        ScenarioReader reader = new ScenarioReader();
        ModelFindings found = planningFindings(reader);
        if (found != null) {
            out.println(options.json() ? Json.text(found) : found.text());
            found.warnings().forEach(warning -> command.getErr().println("Warning: " + warning));
            return 0;
        }
        Scenario scenario = OperatingReader.read(reader, options.file(), options.settings());
        Findings findings = Findings.of(scenario);
        if (options.json()) {
            out.println(findings.json());
        } else {
            new FindingsText(out).print(findings);
        }
        scenario.warnings().forEach(warning -> command.getErr().println("Warning: " + warning));
        return 0;
    }

    /** Null for a scenario of the operating model. */
    private @Nullable ModelFindings planningFindings(ScenarioReader reader) {
        return switch (reader.modelOf(options.file(), options.settings())) {
            case ADP -> AdpFindings.of(AdpReader.read(reader, options.file(), options.settings()));

            case NETWORK -> NetworkFindings.of(NetworkReader.read(reader, options.file(), options.settings()));

            case COMMITMENT -> CommitmentFindings.of(CommitmentReader.read(reader, options.file(), options.settings()));

            case MARKOV -> MarkovFindings.of(MarkovReader.read(reader, options.file(), options.settings()));

            case OPERATING -> null;
        };
    }
}
