package dev.gridwright.runs;

import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Makes a locked folder one run's own. It decides what becomes of all that the folder held before. */
record FolderClaim(Location folder, RunRecord record, boolean overwrite, Progress progress) {
    void take() throws IOException {
        Optional<RunRecord> found = RunRecord.in(folder);
        // A later format is refused before anything is touched.
        Json.readVersioned(folder.resolve(RunFolder.SUMMARY));
        refuseToReplaceOthersFiles(found);
        if (found.isPresent()) {
            succeed(found.get());
        }
        Json.write(folder.resolve(RunFolder.RECORD), record);
    }

    private void refuseToReplaceOthersFiles(Optional<RunRecord> earlier) throws IOException {
        List<String> wanted = record.files();
        earlier.ifPresentOrElse(
                each -> wanted.removeAll(each.files()),
                () -> wanted.addAll(List.of(RunFolder.RECORD, RunFolder.SCENARIO)));
        for (String name : wanted) {
            if (folder.resolve(name).exists()) {
                throw new InputException(
                        "--out",
                        folder + " has a " + name + " that no run of Gridwright wrote, and this run would replace it.",
                        "Choose another folder.");
            }
        }
    }

    private void succeed(RunRecord earlier) throws IOException {
        boolean sameVersion = record.version().equals(earlier.version());
        if (sameVersion && record.fingerprint().equals(earlier.fingerprint())) {
            return;
        }
        if (!record.repeats(earlier) && !overwrite) {
            throw new InputException(
                    "--out",
                    folder + " holds a run of `" + earlier.command() + "` on " + Location.of(earlier.scenario()) + ".",
                    "Choose another folder, or add --overwrite to replace that run.");
        }
        if (!sameVersion) {
            setAside(earlier);
            return;
        }
        List<String> reusable = record.workFingerprint().equals(earlier.workFingerprint()) ? record.files() : List.of();
        for (String name : earlier.files()) {
            if (name.equals(RunFolder.REPORT) || name.equals(RunFolder.SUMMARY) || !reusable.contains(name)) {
                folder.resolve(name).delete();
            }
        }
    }

    /**
     * Another version may compute otherwise, so its work cannot be used. It stays a whole run, for `report` and for that
     * version. Its record is copied last, so a move that was cut short is carried on into the same place.
     */
    private void setAside(RunRecord earlier) throws IOException {
        String name = "version-" + FolderNames.slug(earlier.version());
        Location aside = folder.resolve(name);
        for (int number = 2; aside.resolve(RunFolder.RECORD).exists(); number++) {
            aside = folder.resolve(name + "-" + number);
        }
        List<String> files = earlier.files();
        files.add(RunFolder.SCENARIO);
        if (earlier.command().startsWith("sweep ")) {
            files.addAll(List.of(RunFolder.SWEEP_RUNS, RunFolder.RETIRED_SWEEP_RUNS));
        }
        for (String file : files) {
            if (folder.resolve(file).exists()) {
                folder.resolve(file).moveTo(aside.resolve(file));
            }
        }
        AtomicFile.writeText(aside.resolve(RunFolder.RECORD), Json.readText(folder.resolve(RunFolder.RECORD)));
        progress.say("Gridwright " + Words.quote(earlier.version()) + " made the run in " + folder + ". It is now in "
                + aside + ", and this version starts afresh.");
    }
}
