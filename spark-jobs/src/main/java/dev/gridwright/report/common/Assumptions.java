package dev.gridwright.report.common;

import dev.gridwright.report.page.Block;
import dev.gridwright.report.page.Phrases;
import dev.gridwright.report.stored.Settings;
import dev.gridwright.report.stored.StoredRun;
import dev.gridwright.runs.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a run was given: its technologies, its other settings, and its files. */
public record Assumptions(StoredRun run) {
    private static final int MOST_ROWS = 200;
    private static final int MOST_YAML_CHARACTERS = 200_000;
    private static final int HASH_DIGITS = 12;

    /** Said elsewhere on the page, or no assumption. */
    private static final Set<String> LEFT_OUT = Set.of("format", "name", "synthetic", "technologies");

    /** A technology's keys that have a column each, with its heading. */
    private static final List<List<String>> COLUMNS = List.of(
            List.of("kind", "Kind"),
            List.of("marginal_cost", "Running cost"),
            List.of("invest.capital_cost", "Capital cost"),
            List.of("invest.fixed_cost", "Fixed cost"),
            List.of("invest.yearly_cost", "Yearly cost"),
            List.of("invest.lifetime", "Lifetime"));

    List<Block> blocks() {
        Settings settings = new Settings(run.scenario());
        List<Block> blocks = new ArrayList<>(List.of(technologies(settings), others(settings), files()));
        if (run.command().equals("sweep")) {
            blocks.add(0, new Block.Paragraph("This is the base scenario, before anything was varied."));
        }
        if (!run.summary().list("repairs").isEmpty()) {
            blocks.add(repairs());
        }
        if (run.yaml().length() <= MOST_YAML_CHARACTERS) {
            blocks.add(new Block.Source("The whole scenario", run.yaml()));
        }
        return blocks;
    }

    private Block technologies(Settings settings) {
        Map<String, Map<String, String>> described = new LinkedHashMap<>();
        for (String name : run.scenario().keys("technologies")) {
            Map<String, String> keys = new LinkedHashMap<>();
            new Settings(run.scenario().at("technologies", name))
                    .all()
                    .forEach((key, value) -> keys.put(key, settings.text("technologies." + name + "." + key, value)));
            described.put(name, keys);
        }
        List<List<String>> columns = COLUMNS.stream()
                .filter(column -> described.values().stream().anyMatch(keys -> keys.containsKey(column.get(0))))
                .toList();
        List<String> heading = new ArrayList<>(List.of("Technology"));
        columns.forEach(column -> heading.add(column.get(1)));
        heading.add("Also");
        List<List<String>> rows = new ArrayList<>(List.of(heading));
        described.forEach((name, keys) -> {
            List<String> row = new ArrayList<>(List.of(name));
            columns.forEach(column -> row.add(keys.getOrDefault(column.get(0), "")));
            columns.forEach(column -> keys.remove(column.get(0)));
            List<String> rest = new ArrayList<>();
            keys.forEach((key, text) -> {
                if (!text.matches("0( .*)?") && !key.startsWith("profile.")) {
                    rest.add(key.replace('_', ' ').replace('.', ' ') + ": " + text);
                }
            });
            row.add(String.join(" · ", rest));
            rows.add(row);
        });
        return listing("Technologies, as the scenario states them", rows);
    }

    /** A row for each key at the top, such as {@code operation}. */
    private Block others(Settings settings) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        settings.all().forEach((key, value) -> {
            String[] parts = key.split("\\.", 2);
            if (!LEFT_OUT.contains(parts[0])) {
                String name =
                        parts.length == 1 ? "" : parts[1].replace('_', ' ').replace('.', ' ') + ": ";
                groups.computeIfAbsent(parts[0], unused -> new ArrayList<>()).add(name + settings.text(key, value));
            }
        });
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Setting", "Value")));
        groups.forEach((key, items) -> rows.add(List.of(
                Phrases.label(key),
                items.size() > MOST_ROWS ? Phrases.count(items.size(), "value") : String.join(" · ", items))));
        return listing("Settings", rows);
    }

    private Block files() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("File", "SHA-256")));
        for (Values input : run.summary().list("inputs")) {
            String hash = input.text("sha256");
            rows.add(List.of(
                    Settings.withoutFolder(input.text("file")),
                    hash.substring(0, Math.min(hash.length(), HASH_DIGITS)) + "…"));
        }
        return listing("Files read", rows);
    }

    private Block repairs() {
        List<Values> repairs = run.summary().list("repairs");
        List<String> keys = repairs.get(0).keys();
        List<List<String>> rows =
                new ArrayList<>(List.of(keys.stream().map(Phrases::label).toList()));
        repairs.forEach(repair -> rows.add(keys.stream().map(repair::text).toList()));
        return listing("What was mended in the series", rows);
    }

    /** A long one is cut short, and says so. */
    public static Block listing(String title, List<List<String>> rows) {
        return rows.size() <= MOST_ROWS + 1
                ? new Block.Listing(title, rows)
                : new Block.Listing(
                        title + " (the first " + MOST_ROWS + " of " + Phrases.count(rows.size() - 1, "row") + ")",
                        rows.subList(0, MOST_ROWS + 1));
    }
}
