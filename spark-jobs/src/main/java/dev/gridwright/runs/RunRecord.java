package dev.gridwright.runs;

import dev.gridwright.files.Location;
import dev.gridwright.files.Version;
import java.io.IOException;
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

    boolean repeats(RunRecord earlier) throws IOException {
        return command.equals(earlier.command) && (scenario.equals(earlier.scenario) || movedFrom(earlier));
    }

    /** A cluster may copy the scenario to a new folder for each run, and remove the old copy. */
    private boolean movedFrom(RunRecord earlier) throws IOException {
        Location before = new Location(earlier.scenario);
        return name.equals(earlier.name)
                && before.name().equals(new Location(scenario).name())
                && before.isLocal()
                && !before.exists();
    }
}
