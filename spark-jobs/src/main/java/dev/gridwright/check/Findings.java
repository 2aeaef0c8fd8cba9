package dev.gridwright.check;

import static dev.gridwright.studies.Figures.figure;
import static dev.gridwright.studies.Figures.printable;

import dev.gridwright.files.Location;
import dev.gridwright.runs.Json;
import dev.gridwright.scenario.Repair;
import dev.gridwright.scenario.ScenarioReader;
import dev.gridwright.scenario.SoundScenario;
import dev.gridwright.scenario.adp.AdpReader;
import dev.gridwright.scenario.commitment.CommitmentReader;
import dev.gridwright.scenario.markov.MarkovReader;
import dev.gridwright.scenario.network.NetworkReader;
import dev.gridwright.scenario.operating.OperatingReader;
import dev.gridwright.scenario.yaml.Setting;
import java.util.List;
import java.util.stream.Collectors;

/** What {@code check} found in a scenario. Each model's is a record, whose components are its JSON's keys. */
public interface Findings {
    record Input(String file, String sha256) {
        static List<Input> of(SoundScenario scenario) {
            return scenario.inputs().stream()
                    .map(input -> new Input(input.location().address(), input.sha256()))
                    .toList();
        }
    }

    /** Reads the scenario as the model that it is written for would. */
    static Findings of(Location file, List<Setting> settings) {
        ScenarioReader reader = new ScenarioReader();
        return switch (reader.modelOf(file, settings)) {
            case OPERATING -> OperatingFindings.of(OperatingReader.read(reader, file, settings));
            case ADP -> AdpFindings.of(AdpReader.read(reader, file, settings));
            case NETWORK -> NetworkFindings.of(NetworkReader.read(reader, file, settings));
            case COMMITMENT -> CommitmentFindings.of(CommitmentReader.read(reader, file, settings));
            case MARKOV -> MarkovFindings.of(MarkovReader.read(reader, file, settings));
        };
    }

    String name();

    boolean synthetic();

    List<Repair> repairs();

    List<String> warnings();

    List<Input> inputs();

    String text();

    default String json() {
        return Json.text(this);
    }

    default String title() {
        return printable(name()) + (synthetic() ? " (synthetic data)" : "");
    }

    /** What was repaired, and which files were read. */
    default String sources() {
        String repaired = repairs().stream()
                .map(repair ->
                        "Repaired in " + repair.series() + ", " + repair.kind() + ": " + figure(repair.count()) + "\n")
                .collect(Collectors.joining());
        return repaired + "Files: "
                + inputs().stream()
                        .map(input -> new Location(input.file()).toString())
                        .collect(Collectors.joining(", "));
    }

    /** Puts the title before a planning model's own findings, and the sources and the verdict after them. */
    default String framed(String command, String own) {
        return title() + "\n\n" + own + "\n" + sources() + "\nThe scenario is valid for `" + command + "`.";
    }
}
