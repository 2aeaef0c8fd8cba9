package dev.gridwright.imports;

import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.tables.TableOptions;
import dev.gridwright.tables.hourly.Period;
import dev.gridwright.tables.hourly.Repairs;
import dev.gridwright.tables.times.TimeOptions;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** What the user says about downloads. The names in the maps and in {@code without} are in lower case. */
public record ImportOptions(TableOptions table, Series series, Stack stack) {
    /**
     * For load, wind and solar.
     *
     * @param areas which rows or columns to take, where a file covers several areas
     * @param without the series to leave out
     */
    public record Series(
            TimeOptions time,
            Period period,
            Repairs repairs,
            List<String> areas,
            Map<String, Double> installedMw,
            Map<String, Double> shiftHours,
            List<String> without) {}

    /** For NEEDS. Each of {@code regions} is the start of one or more regions' names. */
    public record Stack(List<String> regions, Map<String, Double> fuelPrices, Map<String, Double> variableCosts) {
        boolean isGiven() {
            return !regions.isEmpty() || !fuelPrices.isEmpty() || !variableCosts.isEmpty();
        }
    }

    static void requireKnown(String flag, Collection<String> given, Collection<String> known, Problems problems) {
        given.stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> problems.add(
                        flag,
                        "There is no " + Words.quote(name) + " here.",
                        Words.suggest(name, new TreeSet<>(known))));
    }
}
