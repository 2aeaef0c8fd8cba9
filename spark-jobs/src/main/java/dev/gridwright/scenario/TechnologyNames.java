package dev.gridwright.scenario;

import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.yaml.Section;
import java.util.HashMap;
import java.util.Map;

/** Names become the columns of results, and many readers of those ignore letter case. */
final class TechnologyNames {
    private static final int LONGEST_NAME = 100;

    private TechnologyNames() {}

    static void check(Section technologies, Problems problems) {
        Map<String, String> seen = new HashMap<>();
        for (String name : technologies.keys()) {
            String earlier = seen.putIfAbsent(Words.fold(name), name);
            if (earlier != null) {
                problems.add(
                        technologies.place(name),
                        "The name differs from " + Words.quote(earlier) + " only in letter case or spacing.",
                        "Rename one of them.");
            }
            if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
                problems.add(
                        technologies.place(),
                        Words.quote(name) + " cannot be a name.",
                        "Use 1 to " + LONGEST_NAME + " printable characters.");
            }
        }
    }
}
