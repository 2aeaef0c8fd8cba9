package dev.gridwright.runs;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finished pieces of work, as JSON files that driver and executors can both save. The folder is named for the
 * fingerprint of the version and the inputs, so stale work is never found.
 *
 * <p>A file holds the run folder's {@code format}, the {@code work} and its {@code checksum}. The checksum is checked
 * against the work as it was read, so neither a changed digit nor a renamed field can pass for a result.
 */
public record Checkpoints(Location folder) {
    private static final String EXTENSION = ".json";

    /** A bound may be infinite. */
    private static final Gson GSON = new GsonBuilder()
            .serializeSpecialFloatingPointValues()
            .disableHtmlEscaping()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .create();

    public void save(String name, Object work) {
        String text = GSON.toJson(work);
        try {
            AtomicFile.writeText(
                    folder.resolve(name + EXTENSION),
                    "{\"format\":" + RunFolder.FORMAT + ",\"checksum\":\"" + Fingerprint.of(text) + "\",\"work\":"
                            + text + "}\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if it is missing or damaged: the work is then done again. */
    public <T> Optional<T> load(String name, Class<T> type) {
        try {
            return read(folder.resolve(name + EXTENSION), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What was saved under this name, or else what the work gives, which is then saved. */
    public <T> T orElse(String name, Class<T> type, Supplier<T> work) {
        return load(name, type).orElseGet(() -> {
            T result = work.get();
            save(name, result);
            return result;
        });
    }

    /** All whose names start so, in order of name. */
    public <T> List<T> loadAll(String prefix, Class<T> type) throws IOException {
        List<T> found = new ArrayList<>();
        for (Location file : folder.exists() ? folder.list() : List.<Location>of()) {
            if (file.name().startsWith(prefix)) {
                read(file, type).ifPresent(found::add);
            }
        }
        return found;
    }

    private static <T> Optional<T> read(Location file, Class<T> type) throws IOException {
        Values stored = Json.readVersioned(file);
        try {
            return Optional.ofNullable(GSON.fromJson(stored.at("work").json(), type))
                    .filter(work -> Fingerprint.of(GSON.toJson(work)).equals(stored.text("checksum")));
        } catch (RuntimeException damaged) { // Gson wraps a record's own refusal in no narrower kind.
            return Optional.empty();
        }
    }
}
