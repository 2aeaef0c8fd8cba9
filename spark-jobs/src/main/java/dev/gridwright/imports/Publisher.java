package dev.gridwright.imports;

import dev.gridwright.files.Words;
import dev.gridwright.tables.Column;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.times.TimeOptions.DateOrder;
import dev.gridwright.tables.times.TimeOptions.Marks;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One shape of download. All patterns match names in their {@link #plain} form.
 *
 * @param time the pattern of the time column
 * @param zone unless the file names one
 * @param dates the order to take where the file's own dates could be read either way
 * @param area the pattern of the column that names each row's area
 * @param rules of those for one series, the first whose column holds numbers counts
 */
record Publisher(
        String credit,
        String time,
        @Nullable ZoneId zone,
        Marks stamp,
        DateOrder dates,
        String area,
        List<Rule> rules) {
    static final String LOAD = "load";
    static final String DAY_AHEAD = "_day_ahead";

    /** @param where for a table with a row for each fuel */
    record Rule(String series, String column, Map<String, String> where) {}

    private static final String EIA = "US Energy Information Administration, Form EIA-930; public domain.";
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private static final Publisher EIA_BALANCE = american(
            EIA,
            "utc time at end of hour",
            Marks.END,
            "balancing authority",
            rule(LOAD, "demand \\(mw\\) \\(adjusted\\)"),
            rule(LOAD, "demand \\(mw\\)"),
            rule(LOAD + DAY_AHEAD, "demand forecast \\(mw\\)"),
            rule("wind", "net generation \\(mw\\) from wind( without integrated battery storage)? \\(adjusted\\)"),
            rule("wind", "net generation \\(mw\\) from wind( without integrated battery storage)?"),
            rule("solar", "net generation \\(mw\\) from solar( without integrated battery storage)? \\(adjusted\\)"),
            rule("solar", "net generation \\(mw\\) from solar( without integrated battery storage)?"));

    private static final Publisher EIA_CHART = american(
            EIA,
            "timestamp \\(hour ending\\)",
            Marks.END,
            "(ba|region) code",
            rule(LOAD, "(total \\w+ )?demand \\(mwh\\)"),
            rule(LOAD + DAY_AHEAD, "demand forecast \\(mwh\\)"),
            rule("wind", "wind generation \\(mwh\\)"),
            rule("solar", "solar generation \\(mwh\\)"));

    private static final Publisher EIA_WORKBOOK = american(
            EIA,
            "utc time",
            Marks.END,
            "ba|region",
            rule(LOAD, "adjusted d(emand)?"),
            rule(LOAD, "d|demand"),
            rule(LOAD + DAY_AHEAD, "df|demand forecast"),
            rule("wind", "ng: wnd"),
            rule("solar", "ng: sun"));

    private static final Publisher EIA_CLEANED_DEMAND = american(
            EIA + " Compiled by Ruggles, Farnham, Tong and Caldeira, Scientific Data 7, 155 (2020); CC BY 4.0.",
            "date time",
            Marks.END,
            "",
            rule(LOAD, "(cleaned )?demand \\(mw\\)"),
            rule(LOAD + DAY_AHEAD, "forecast demand \\(mw\\)"));

    private static final Publisher EIA_BY_FUEL =
            american(EIA, "utc time", Marks.START, "", rule("wind", "wind"), rule("solar", "solar"));

    private static final Publisher PJM = american(
            "PJM Interconnection, Data Miner 2; under PJM's terms of use.",
            "datetime beginning utc",
            Marks.START,
            "(load )?area",
            new Rule("wind", "mw", Map.of("fuel_type", "Wind")),
            new Rule("solar", "mw", Map.of("fuel_type", "Solar")),
            rule(LOAD, "mw|instantaneous load"),
            rule("wind", "wind generation mw"),
            rule("solar", "solar generation mw"));

    private static final Publisher ENTSOE = new Publisher(
            "ENTSO-E Transparency Platform, and the grid operators that report to it; under the platform's terms.",
            "time \\(.*\\)|mtu( \\(.*\\))?",
            null,
            Marks.START,
            DateOrder.DAY_FIRST,
            "area",
            List.of(
                    rule(LOAD, "actual total load .mw.*"),
                    rule(LOAD + DAY_AHEAD, "day ahead total load forecast .mw.*"),
                    rule("onshore", "wind onshore actual aggregated .mw.*"),
                    rule("offshore", "wind offshore actual aggregated .mw.*"),
                    rule("solar", "solar actual aggregated .mw.*"),
                    new Rule("onshore", "generation \\(mw\\)", Map.of("Production Type", "Wind Onshore")),
                    new Rule("offshore", "generation \\(mw\\)", Map.of("Production Type", "Wind Offshore")),
                    new Rule("solar", "generation \\(mw\\)", Map.of("Production Type", "Solar")),
                    rule("onshore" + DAY_AHEAD, "generation wind onshore .mw. day ahead.*"),
                    rule("offshore" + DAY_AHEAD, "generation wind offshore .mw. day ahead.*"),
                    rule("solar" + DAY_AHEAD, "generation solar .mw. day ahead.*")));

    /** Its forecasts and its installed capacities have the same columns as its actual values. */
    static final Publisher SMARD = new Publisher(
            "Bundesnetzagentur, SMARD.de; CC BY 4.0.",
            "start date|datum von",
            BERLIN,
            Marks.START,
            DateOrder.DAY_FIRST,
            "",
            List.of(
                    rule(LOAD, "(grid load|netzlast|total \\(grid load\\)|gesamt \\(netzlast\\)) ?\\[mwh?\\].*"),
                    rule("onshore", "wind onshore ?\\[mwh?\\].*"),
                    rule("offshore", "wind offshore ?\\[mwh?\\].*"),
                    rule("solar", "(photovoltaics|photovoltaik) ?\\[mwh?\\].*")));

    private static final List<Publisher> ALL =
            List.of(EIA_BALANCE, EIA_CHART, EIA_WORKBOOK, EIA_CLEANED_DEMAND, EIA_BY_FUEL, PJM, ENTSOE, SMARD);

    private static Rule rule(String series, String column) {
        return new Rule(series, column, Map.of());
    }

    private static Publisher american(String credit, String time, Marks stamp, String area, Rule... rules) {
        return new Publisher(credit, time, ZoneOffset.UTC, stamp, DateOrder.MONTH_FIRST, area, List.of(rules));
    }

    /** PJM calls every quantity {@code mw}, and only its load has a {@code load_area}. */
    private boolean fits(Rule rule, Table table) {
        if (equals(PJM) && rule.series.equals(LOAD) && table.find("mw").isPresent()) {
            return table.find("load_area").isPresent();
        }
        return !named(table, rule.column).isEmpty()
                && rule.where.keySet().stream().allMatch(key -> table.find(key).isPresent());
    }

    Column timeColumn(Table table) {
        return table.column(named(table, time).get(0));
    }

    List<Rule> rulesFor(Table table) {
        return rules.stream().filter(rule -> fits(rule, table)).toList();
    }

    static Optional<Publisher> of(Table table) {
        return ALL.stream()
                .filter(each -> !named(table, each.time).isEmpty())
                .filter(each -> !each.rulesFor(table).isEmpty())
                .findFirst();
    }

    /** In lower case, with one space for each run of spaces, hyphens and underscores. */
    static String plain(String name) {
        return Words.fold(name).replaceAll("[-_ ]+", " ");
    }

    /** The distinct names of the columns that match. */
    static List<String> named(Table table, String pattern) {
        return table.names().stream()
                .filter(name -> !name.isEmpty() && plain(name).matches(pattern))
                .distinct()
                .toList();
    }
}
