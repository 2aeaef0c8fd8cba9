package dev.gridwright.runs;

import dev.gridwright.files.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finished pieces of work, as small JSON files that driver and executors can both save. The folder is named for the
 * fingerprint of the inputs, so stale work is never found.
 */
public record Checkpoints(Location folder) {
    private static final String EXTENSION = ".json";

    public void save(String name, Object work) {
        try {
            Json.write(folder.resolve(name + EXTENSION), work);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if it is missing or damaged: the work is then done again. */
    public <T> Optional<T> load(String name, Class<T> type) {
        try {
            return Json.read(folder.resolve(name + EXTENSION), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All whose names start so, in order of name. */
    public <T> List<T> loadAll(String prefix, Class<T> type) throws IOException {
        List<T> found = new ArrayList<>();
        for (Location file : folder.exists() ? folder.list() : List.<Location>of()) {
            if (file.name().startsWith(prefix)) {
                Json.read(file, type).ifPresent(found::add);
            }
        }
        return found;
    }
}
