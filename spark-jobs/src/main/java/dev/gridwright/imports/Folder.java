package dev.gridwright.imports;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Problems;
import dev.gridwright.tables.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

/** Another model's folder. Its files are found in any letter case, as they would be on Windows. */
record Folder(Location location, Problems problems) {
    Optional<Location> find(String relativePath) {
        Optional<Location> found = Optional.of(location);
        for (String name : relativePath.split("[/\\\\]", -1)) {
            found = found.flatMap(folder -> name.equals("..")
                    ? Optional.of(folder.parent())
                    : list(folder).stream()
                            .filter(each -> each.name().equalsIgnoreCase(name))
                            .findFirst());
        }
        return found;
    }

    /** Nothing, if it is not a folder. */
    static List<Location> list(Location folder) {
        try {
            return folder.isFolder() ? folder.list() : List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Sheet read(Location file) {
        return new Sheet(file, Table.read(file), problems);
    }

    /** The first of these that exists. */
    Optional<Sheet> optional(String... relativePaths) {
        return List.of(relativePaths).stream()
                .flatMap(path -> find(path).stream())
                .findFirst()
                .map(this::read);
    }

    Sheet required(String... relativePaths) {
        return optional(relativePaths)
                .orElseThrow(() -> new InputException(
                        location.toString(),
                        "There is no " + relativePaths[0] + ".",
                        "Import the whole case's folder."));
    }
}
