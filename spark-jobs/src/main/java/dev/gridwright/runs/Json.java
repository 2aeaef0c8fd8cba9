package dev.gridwright.runs;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.Location;
import java.io.IOException;
import java.util.Optional;

/** The run folder's JSON files. A record's components become keys in snake case. */
public final class Json {
    private static final Gson GSON = new GsonBuilder()
            .setPrettyPrinting()
            .serializeNulls()
            .disableHtmlEscaping()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .create();

    private Json() {}

    public static String text(Object value) {
        return GSON.toJson(value);
    }

    public static JsonElement tree(Object value) {
        return GSON.toJsonTree(value);
    }

    static void write(Location file, Object value) throws IOException {
        AtomicFile.writeText(file, text(value) + "\n");
    }

    /** Empty if the file is missing or damaged. */
    static <T> Optional<T> read(Location file, Class<T> type) throws IOException {
        try {
            return file.exists() ? Optional.ofNullable(GSON.fromJson(file.readText(), type)) : Optional.empty();
        } catch (JsonParseException damaged) {
            return Optional.empty();
        }
    }
}
