package dev.gridwright.scenario;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Points out the keys that only {@code adp} uses to the other commands, and theirs to it. */
record AdpUse(Section scenario) {
    /** Ignoring any of these would operate another system than the one described. */
    private static final Set<String> STRUCTURAL =
            Set.of("signals", "demands", "links", "node", "inputs", "unlimited", "inflow", "charges");

    private static final List<String> AT_THE_TOP = List.of("signals", "demands", "links", "worlds", "adp");

    private record Stated(String key, String place) {}

    boolean hasAdpKeys() {
        return !adpKeys().isEmpty();
    }

    void checkWithoutAdp(Problems problems) {
        for (Stated each : adpKeys()) {
            if (STRUCTURAL.contains(each.key)) {
                throw new InputException(
                        each.place,
                        "`" + each.key + "` describes an energy network, which this command cannot operate.",
                        "Run `gridwright adp` on this scenario.");
            }
            problems.warn(each.place, "This has no effect, except in `adp`.");
        }
    }

    void checkWithAdp(Problems problems) {
        Section operation = scenario.section("operation");
        List<Stated> unused = new ArrayList<>();
        for (Section section : List.of(operation, operation.section("forecast"), scenario.section("search"))) {
            unused.addAll(stated(section, List.copyOf(section.keys())));
        }
        unused.removeIf(each -> each.key.equals("solver") || each.key.equals("forecast"));
        for (Section technology : technologies()) {
            unused.addAll(stated(technology, List.of("ramp_up", "ramp_down")));
            if (technology.text("kind").filter("slow"::equals).isPresent()) {
                problems.warn(technology.place("kind"), "`adp` commits nothing ahead, so this plant counts as fast.");
            }
        }
        unused.forEach(each -> problems.warn(each.place, "This has no effect in `adp`."));
    }

    private List<Stated> adpKeys() {
        List<Stated> found = new ArrayList<>(stated(scenario, AT_THE_TOP));
        for (Section technology : technologies()) {
            Stream.of(AdpKeys.TECHNOLOGY, AdpKeys.PLANT, AdpKeys.STORAGE)
                    .forEach(fields -> found.addAll(stated(technology, fields.names())));
            found.addAll(stated(technology.section("invest"), AdpKeys.INVEST.names()));
        }
        return found;
    }

    private List<Section> technologies() {
        Section named = scenario.section("technologies");
        return named.keys().stream().map(named::section).toList();
    }

    private static List<Stated> stated(Section section, List<String> keys) {
        return keys.stream()
                .filter(section::states)
                .map(key -> new Stated(key, section.place(key)))
                .toList();
    }
}
