package dev.gridwright.cli;

import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.imports.ImportOptions;
import dev.gridwright.tables.TableOptions;
import dev.gridwright.tables.hourly.Period;
import dev.gridwright.tables.hourly.Repairs;
import dev.gridwright.tables.times.TimeOptions;
import dev.gridwright.tables.times.Zones;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code import} reads downloads. Where a scenario has a key for the same thing, the flag bears its name. */
final class DownloadOptions {
    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "The start of the first hour, on the clock of the file's time column.")
    @Nullable
    String from;

    @Option(names = "--until", paramLabel = "DATE", description = "The end of the last hour.")
    @Nullable
    String until;

    @Option(
            names = "--area",
            paramLabel = "CODE",
            split = ",",
            description = "The area to take from a file that covers several.")
    List<String> areas = new ArrayList<>();

    @Option(
            names = "--installed",
            paramLabel = "SERIES=MW",
            split = ",",
            description = "Installed capacity, such as wind=9000.")
    Map<String, String> installed = new LinkedHashMap<>();

    @Option(
            names = "--shift",
            paramLabel = "SERIES=HOURS",
            split = ",",
            description = "Move a series later, such as load_day_ahead=1.")
    Map<String, String> shifts = new LinkedHashMap<>();

    @Option(names = "--without", paramLabel = "SERIES", split = ",", description = "Leave a series out.")
    List<String> without = new ArrayList<>();

    @Option(names = "--region", paramLabel = "PREFIX", split = ",", description = "The NEEDS regions, such as PJM.")
    List<String> regions = new ArrayList<>();

    @Option(
            names = "--fuel-price",
            paramLabel = "FUEL=PRICE",
            split = ",",
            description = "For NEEDS, in dollars per MMBtu: coal, gas, oil, uranium.")
    Map<String, String> fuelPrices = new LinkedHashMap<>();

    @Option(
            names = "--variable-cost",
            paramLabel = "PLANT=COST",
            split = ",",
            description =
                    "For NEEDS, in dollars per MWh besides fuel: nuclear, coal_steam, combined_cycle, oil_gas_steam, turbine.")
    Map<String, String> variableCosts = new LinkedHashMap<>();

    @Option(names = "--gaps", paramLabel = "HOW", description = "error or interpolate.")
    Repairs.Gaps gaps = Repairs.NONE.gaps();

    @Option(names = "--max-gap", paramLabel = "HOURS", description = "The longest stretch that is interpolated.")
    double maxGapHours = Repairs.NONE.maxGapHours();

    @Option(names = "--repeats", paramLabel = "HOW", description = "error, first, last, mean or sum.")
    Repairs.Repeats repeats = Repairs.NONE.repeats();

    @Option(names = "--spikes", paramLabel = "HOW", description = "error, interpolate or keep.")
    Repairs.Spikes spikes = Repairs.NONE.spikes();

    @Option(names = "--negatives", paramLabel = "HOW", description = "error or zero.")
    Repairs.Negatives negatives = Repairs.NONE.negatives();

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone of times that name none, if not the publisher's.")
    @Nullable
    String zone;

    @Option(
            names = "--stamp",
            paramLabel = "END",
            description = "start or end: what a time marks, if not as published.")
    TimeOptions.@Nullable Marks stamp;

    @Option(names = "--dates", paramLabel = "ORDER", description = "day_first or month_first.")
    TimeOptions.@Nullable DateOrder dates;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--header-row", paramLabel = "LINE", description = "The line of the column names.")
    @Nullable
    Integer headerRow;

    @Option(names = "--delimiter", paramLabel = "NAME", description = "comma, semicolon, tab or pipe.")
    TableOptions.@Nullable Delimiter delimiter;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The character set, such as windows-1252.")
    @Nullable
    Charset encoding;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    TableOptions.@Nullable Decimal decimal;

    ImportOptions parse() {
        Problems problems = new Problems();
        if (!(maxGapHours > 0 && Double.isFinite(maxGapHours))) {
            problems.add("--max-gap", "This is not a length of time.", "Give a number of hours above 0.");
        }
        if (headerRow != null && headerRow < 1) {
            problems.add("--header-row", "There is no such line.", "Count from 1.");
        }
        ZoneId clock = clock(problems);
        ImportOptions options = new ImportOptions(
                new TableOptions(sheet, headerRow, delimiter, encoding, decimal),
                new ImportOptions.Series(
                        new TimeOptions(List.of(), clock, stamp, dates),
                        new Period(from, until, clock, "--from, --until"),
                        new Repairs(gaps, maxGapHours, repeats, spikes, negatives),
                        areas,
                        numbers("--installed", installed, 0, problems),
                        numbers("--shift", shifts, -1e6, problems),
                        without.stream().map(Words::fold).toList()),
                new ImportOptions.Stack(
                        regions,
                        numbers("--fuel-price", fuelPrices, 0, problems),
                        numbers("--variable-cost", variableCosts, 0, problems)));
        problems.throwIfAny();
        return options;
    }

    private @Nullable ZoneId clock(Problems problems) {
        try {
            return zone == null ? null : Zones.named(zone);
        } catch (IllegalArgumentException unknown) {
            problems.add("--zone", "There is no such zone.", String.valueOf(unknown.getMessage()));
            return null;
        }
    }

    private static Map<String, Double> numbers(
            String flag, Map<String, String> texts, double least, Problems problems) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        texts.forEach((name, text) -> {
            double number =
                    text.strip().matches("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
            if (!(number >= least && number <= 1e9)) {
                problems.add(
                        flag + " " + name,
                        Words.quote(text) + " cannot be used here.",
                        "Give a number from " + Words.number(least) + " to 1e9, with a decimal point and no unit.");
            }
            numbers.put(Words.fold(name), number);
        });
        return numbers;
    }
}
