package dev.gridwright.imports;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import dev.gridwright.files.Words;
import dev.gridwright.tables.Table;
import dev.gridwright.tables.hourly.HourlyTable;
import dev.gridwright.tables.hourly.Measure;
import dev.gridwright.tables.hourly.ReadSeries;
import dev.gridwright.tables.hourly.SeriesSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers load, wind and solar from any number of downloads, and joins them by time. */
final class SeriesImport {
    private final ImportOptions.Series options;
    private final Draft draft;
    private final Installed installed;
    private final Map<String, List<SeriesSource>> found = new LinkedHashMap<>();
    private final Map<String, List<NinjaFile>> sites = new LinkedHashMap<>();

    SeriesImport(ImportOptions.Series options, Draft draft) {
        this.options = options;
        this.draft = draft;
        installed = new Installed(options.installedMw(), draft);
    }

    void add(Location file, Table table, Publisher publisher) {
        if (table.rows() == 0) {
            throw new InputException(table.place(), "There are no rows below the header.", "Download the file again.");
        }
        if (publisher.equals(Publisher.SMARD) && Installed.isSmardCapacities(table)) {
            installed.readSmard(new Sheet(file, table, draft.problems));
        } else {

            new Download(file, table, publisher, options, draft).series().forEach(this::add);
        }
    }

    void add(NinjaFile file) {
        sites.computeIfAbsent(file.site(), unused -> new ArrayList<>()).add(file);
    }

    private void add(SeriesSource source) {
        found.computeIfAbsent(source.name(), unused -> new ArrayList<>()).add(source);
    }

    /** Each modelled site is a technology of its own. */
    private void addSites() {
        for (List<NinjaFile> files : sites.values()) {
            String kind = files.get(0).kind();
            String name = kind;
            for (int copy = 2; found.containsKey(name); copy++) {
                name = kind + "_" + copy;
            }
            for (NinjaFile file : files) {
                add(file.series(name, options, draft));
            }
        }
    }

    void finish() {
        addSites();
        ImportOptions.requireKnown("--without", options.without(), found.keySet(), draft.problems);
        ImportOptions.requireKnown("--shift", options.shiftHours().keySet(), found.keySet(), draft.problems);
        found.keySet().removeAll(options.without());
        for (String name : List.copyOf(found.keySet())) {
            if (!found.containsKey(name.replace(Publisher.DAY_AHEAD, ""))) {
                found.remove(name);
                draft.lost.add("The forecast " + name + ", as no file has what then happened.");
            }
        }
        List<String> profiles = found.keySet().stream()
                .filter(name -> !name.equals(Publisher.LOAD) && !name.endsWith(Publisher.DAY_AHEAD))
                .toList();
        ImportOptions.requireKnown("--installed", options.installedMw().keySet(), profiles, draft.problems);
        if (found.isEmpty()) {
            return;
        }
        Map<String, SeriesSource> sources = new LinkedHashMap<>();
        found.forEach((name, parts) -> sources.put(name, joined(parts)));
        HourlyTable hours = HourlyTable.read(List.copyOf(sources.values()), options.period());
        draft.timeline = hours.timeline();
        if (!hours.zone().equals(ZoneOffset.UTC)) {
            draft.seriesKeys.with("zone", hours.zone().getId());
        }
        draft.problems.addWarnings(hours.warnings());
        profiles.forEach(name -> DailyGlitch.find(name, hours).ifPresent(glitch -> draft.problems.warn(name, glitch)));
        hours.series().forEach(this::noteRepairs);
        if (found.containsKey(Publisher.LOAD)) {
            draft.setLoad(hours.values(Publisher.LOAD), dayAhead(hours, Publisher.LOAD));
        }
        sources.forEach((name, source) -> {
            if (profiles.contains(name)) {
                installed.addTechnology(
                        name, source.measure().kind() == Measure.Kind.PROFILE, hours, dayAhead(hours, name));
            }
        });
    }

    private double @Nullable [] dayAhead(HourlyTable hours, String name) {
        return found.containsKey(name + Publisher.DAY_AHEAD) ? hours.values(name + Publisher.DAY_AHEAD) : null;
    }

    /** Files with the same series, such as one for each half year, are read as one. */
    private SeriesSource joined(List<SeriesSource> parts) {
        SeriesSource first = parts.get(0);

        for (SeriesSource part : parts) {

            if (!part.where().equals(first.where())
                    || !part.time().columns().equals(first.time().columns())
                    || !part.measure().equals(first.measure())
                    || !area(part).equals(area(first))) {
                throw new InputException(
                        part.first().table().place(),
                        "This file and " + first.first().table().place() + " both have " + first.name()
                                + ", but differ in kind or area.",
                        "Import only one of them, or leave the series out with --without " + first.name() + ".");
            }
        }
        var time = parts.stream()
                .map(SeriesSource::time)
                .filter(each -> each.dates() != null)
                .findFirst()
                .orElse(first.time());
        return new SeriesSource(
                first.name(),
                parts.stream().map(SeriesSource::first).toList(),
                first.where(),
                time,
                options.shiftHours().getOrDefault(first.name(), 0.0),
                first.measure(),
                first.repairs());
    }

    /** What ENTSO-E puts after the unit in a column's name. */
    private static String area(SeriesSource source) {
        return Publisher.plain(source.first().column())
                .replaceFirst("^.*(?:load|forecast) \\[mw\\] (.*)$|^.*day ahead ?/ ?(.*)$|^.*$", "$1$2");
    }

    private void noteRepairs(ReadSeries series) {
        if (!series.repairs().isEmpty()) {
            draft.notes.add("Values repaired in " + series.name() + ": "
                    + series.repairs().entrySet().stream()
                            .map(each -> each.getValue() + " for " + each.getKey())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        double shift = options.shiftHours().getOrDefault(series.name(), 0.0);
        if (shift != 0) {
            draft.notes.add("The times of " + series.name() + " are shifted by " + Words.number(shift) + " h.");
        }
    }
}
