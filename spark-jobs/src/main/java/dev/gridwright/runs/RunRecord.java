package dev.gridwright.runs;

import dev.gridwright.files.Version;
import java.util.List;

/**
 * {@code run.json}: marks a folder as a run's, from before its first result, and says whose it is.
 *
 * @param fingerprint of all that decides the result
 * @param workFingerprint of all on which saved work depends
 * @param tables what the run writes, and so what a later run may remove
 */
record RunRecord(
        int format,
        String version,
        String command,
        String name,
        String scenario,
        long seed,
        String fingerprint,
        String workFingerprint,
        List<Input> inputs,
        List<String> tables) {
    /** Of the whole run folder: this file, the summary and the checkpoints. */
    static final int FORMAT = 1;

    record Input(String file, String sha256) {}

    static RunRecord of(Study study) {
        Provenance from = study.provenance();
        String work = Fingerprint.of(FORMAT, Version.current(), study.command(), study.inputs());
        return new RunRecord(
                FORMAT,
                Version.current(),
                study.command(),
                from.name(),
                from.file().address(),
                from.seed(),
                Fingerprint.of(work, study.refinements()),
                work,
                from.inputs().stream()
                        .map(input -> new Input(input.location().address(), input.sha256()))
                        .toList(),
                study.tables());
    }

    /** A cluster may copy the scenario to a new folder for each run, so the same names count too. */
    boolean repeats(RunRecord earlier) {
        boolean sameNames = name.equals(earlier.name) && fileName().equals(earlier.fileName());
        return command.equals(earlier.command) && (scenario.equals(earlier.scenario) || sameNames);
    }

    private String fileName() {
        return scenario.substring(scenario.lastIndexOf('/') + 1);
    }
}
