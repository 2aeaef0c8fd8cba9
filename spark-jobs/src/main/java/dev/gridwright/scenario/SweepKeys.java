package dev.gridwright.scenario;

import dev.gridwright.files.Location;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.scenario.yaml.Setting;
import java.util.List;
import java.util.Optional;

/** A scenario's own {@code sweep}: what the command's options of the same names are, unless they are given. */
public record SweepKeys(Optional<String> run, Optional<Location> table, List<Setting> varied) {
    public static final String KEY = "sweep";

    static SweepKeys of(Section keys) {
        return new SweepKeys(
                keys.text("run"),
                keys.get("table", Location.class),
                keys.list("vary", String.class).stream()
                        .map(text -> Setting.parse(keys.place("vary"), text))
                        .toList());
    }
}
