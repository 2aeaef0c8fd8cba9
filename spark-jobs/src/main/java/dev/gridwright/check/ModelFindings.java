package dev.gridwright.check;

import static dev.gridwright.studies.Figures.printable;

import dev.gridwright.files.Location;
import dev.gridwright.scenario.Repair;
import java.util.List;
import java.util.stream.Collectors;

/** What {@code check} found in a planning model's scenario. It is a record, whose components are its JSON's keys. */
public interface ModelFindings {
    String name();

    boolean synthetic();

    List<Repair> repairs();

    List<String> warnings();

    List<Findings.Input> inputs();

    String text();

    /** Puts the title before a model's own findings, and the repairs, the files and the verdict after them. */
    default String framed(String command, String own) {
        String repaired = repairs().stream()
                .map(repair -> "Repaired in " + repair.series() + ", " + repair.kind() + ": " + repair.count() + "\n")
                .collect(Collectors.joining());
        String files = inputs().stream()
                .map(input -> new Location(input.file()).toString())
                .collect(Collectors.joining(", "));
        return printable(name()) + (synthetic() ? " (synthetic data)" : "") + "\n\n" + own + "\n" + repaired + "Files: "
                + files + "\nThe scenario is valid for `" + command + "`.";
    }
}
