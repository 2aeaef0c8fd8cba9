package dev.gridwright.scenario;

import dev.gridwright.files.Location;
import dev.gridwright.scenario.Shape.Fields;
import java.util.List;
import java.util.Optional;

/** A scenario's own {@code sweep}: what the command's options of the same names are, unless they are given. */
public record SweepKeys(Optional<String> run, Optional<Location> table, List<Setting> varied) {
    public static final String KEY = "sweep";

    static final Fields FIELDS = Fields.of(
            Key.of("run", Shape.Text.ANY, "The command to repeat. By default it is optimize."),
            Key.of(
                    "table",
                    new Shape.Path(),
                    "Named scenarios: a column `scenario`, and one for each key that differs."),
            Key.of("vary", new Shape.ListOf(Shape.Text.ANY), "Each is KEY=VALUES, such as policy.co2_price=0,50,100."));

    static SweepKeys of(Section keys) {
        return new SweepKeys(
                keys.text("run"),
                keys.get("table", Location.class),
                keys.list("vary", String.class).stream()
                        .map(text -> Setting.parse(keys.place("vary"), text))
                        .toList());
    }
}
