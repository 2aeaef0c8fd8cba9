package dev.gridwright.sweep;

import dev.gridwright.files.Location;
import dev.gridwright.runs.FolderNames;
import dev.gridwright.runs.RunFolder;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A sweep's run folders. {@code scenarios} holds those of today's sweep only. Any other is set aside in
 * {@code retired}, not removed, and comes back if it is asked for again.
 */
record ScenarioFolders(Location sweep) {

    static String relativePath(Variant variant) {
        return RunFolder.SWEEP_RUNS + "/" + FolderNames.forText(variant.name());
    }

    void retireAllBut(List<Variant> variants) throws IOException {
        Set<String> wanted =
                variants.stream().map(each -> FolderNames.forText(each.name())).collect(Collectors.toSet());
        Location current = sweep.resolve(RunFolder.SWEEP_RUNS);
        for (Location folder : current.exists() ? current.list() : List.<Location>of()) {
            if (!wanted.contains(folder.name())
                    && folder.resolve(RunFolder.RECORD).exists()) {
                retire(folder);
            }
        }
    }

    void retire(Variant variant) throws IOException {
        Location folder = sweep.resolve(relativePath(variant));
        if (folder.exists()) {
            retire(folder);
        }
    }

    private void retire(Location folder) throws IOException {
        Location aside = sweep.resolve(RunFolder.RETIRED_SWEEP_RUNS).resolve(folder.name());
        aside.delete();
        folder.moveTo(aside);
    }

    /** The variant's folder, brought back if it was set aside. */
    Location restored(Variant variant) throws IOException {
        Location folder = sweep.resolve(relativePath(variant));
        Location aside = sweep.resolve(RunFolder.RETIRED_SWEEP_RUNS).resolve(folder.name());
        if (!folder.exists() && aside.exists()) {
            aside.moveTo(folder);
        }
        return folder;
    }
}
