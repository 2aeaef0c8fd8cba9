package dev.gridwright.scenario;

import dev.gridwright.scenario.Shape.Fields;
import dev.gridwright.scenario.Shape.Quantity;

/** The keys that say where a series is and how to read it. */
final class SeriesKeys {
    static final Fields SHARED = Fields.of(Key.of("file", new Shape.Path(), "The table that holds the series."))
            .orJust("file");
    static final Fields LOAD = series(0.03);
    static final Fields PROFILE = series(0.08);

    private SeriesKeys() {}

    private static Fields series(double error) {
        return Fields.of(
                        Key.of("actual", Shape.Text.ANY, "What happened.").required(),
                        Key.of("day_ahead", Shape.Text.ANY, "What was forecast the day before."),
                        Key.of("vintages", new Shape.Path(), "A table of forecasts: issued, target, value."),
                        Key.of("error", Quantity.SHARE, "The size of simulated forecast errors.")
                                .orElse(error))
                .orJust("actual");
    }
}
