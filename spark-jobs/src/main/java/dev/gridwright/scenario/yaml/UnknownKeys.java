package dev.gridwright.scenario.yaml;

import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.yaml.Node.Mapping;
import dev.gridwright.scenario.yaml.Shape.Fields;
import java.util.ArrayList;
import java.util.List;

/** Refuses the keys that a mapping may not have, each with the likeliest cure. */
final class UnknownKeys {
    private UnknownKeys() {}

    /** It returns the keys that were most likely meant, so that they are not reported as missing too. */
    static List<String> refuse(
            Mapping mapping, Fields fields, Shape.ByKind otherKinds, String prefix, Problems problems) {
        List<String> unknown = new ArrayList<>(mapping.entries().keySet());
        unknown.removeAll(fields.names());
        List<String> suggested = new ArrayList<>();
        for (String name : unknown) {
            String place =
                    mapping.entries().getOrDefault(name, mapping).origin().placeOf(prefix + name);
            if (otherKinds.child(name).isPresent()) {
                problems.add(
                        place,
                        "This kind of technology takes no " + Words.quote(name) + ".",
                        "Remove it, or change `kind`.");
            } else {
                Words.nearest(name, fields.names()).ifPresent(suggested::add);
                problems.add(place, "Unknown key " + Words.quote(name) + ".", cure(name, fields));
            }
        }
        return suggested;
    }

    private static String cure(String name, Fields fields) {
        if (name.matches("[0-9]+")) {
            return "If it is the end of a number, write that number without a comma.";
        }
        if (name.contains(":")) {
            return "Put a space after the colon.";
        }
        return Words.nearest(name, fields.names()).isPresent()
                ? Words.suggest(name, fields.names())
                : fields.keys().stream()
                        .filter(key -> key.shape() instanceof Fields inner
                                && inner.child(name).isPresent())
                        .findFirst()
                        .map(key -> "It belongs under `" + key.name() + "`.")
                        .orElse(Words.suggest(name, fields.names()));
    }
}
