package dev.gridwright.tables.hourly;

import dev.gridwright.tables.Column;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the numbers in a series' column measure. */
public enum Unit {
    KW("kW", -3),
    MW("MW", 0),
    GW("GW", 3),
    KWH("kWh", -3),
    MWH("MWh", 0),
    GWH("GWh", 3),
    SHARE("share", 0),
    PERCENT("percent", -2);

    /** Not part of a longer word or of a ratio such as kW/kWp. */
    private static final Pattern IN_HEADING =
            Pattern.compile("(?i)(?<![\\p{L}/])([kMG]Wh?|percent|pct|%)(?![\\p{L}/])");

    private final String symbol;
    private final int powerOfTen;

    Unit(String symbol, int powerOfTen) {
        this.symbol = symbol;
        this.powerOfTen = powerOfTen;
    }

    public String symbol() {
        return symbol;
    }

    /** The unit that a column's heading names. */
    static Optional<Unit> of(Column column) {
        if (column.showsPercent()) {
            return Optional.of(SHARE);
        }
        var named = IN_HEADING
                .matcher(column.heading())
                .results()
                .map(match -> Arrays.stream(values())
                        .filter(unit -> unit.symbol.equalsIgnoreCase(match.group()))
                        .findFirst()
                        .orElse(PERCENT))
                .toList();
        // In "Wind 100 MW farm [kWh]" the last one is the unit.
        return named.isEmpty() ? Optional.empty() : Optional.of(named.get(named.size() - 1));
    }

    boolean isShare() {
        return this == SHARE || this == PERCENT;
    }

    boolean isEnergy() {
        return this == KWH || this == MWH || this == GWH;
    }

    /** The mean MW, or the share, over an interval of this length. */
    double convert(double value, int minutes) {
        double scaled = powerOfTen < 0 ? value / Math.pow(10, -powerOfTen) : value * Math.pow(10, powerOfTen);
        return isEnergy() ? scaled * (60.0 / minutes) : scaled;
    }
}
