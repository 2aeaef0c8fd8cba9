package dev.gridwright.scenario.yaml;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.yaml.Node.Mapping;
import dev.gridwright.scenario.yaml.Node.Scalar;
import dev.gridwright.scenario.yaml.Shape.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds YAML against the shapes of the format, and gives typed values with their defaults. */
final class Validator {

    private static final int WEIGHT_OF_A_REFUSAL = 1000;

    private final Problems problems;
    private final Model model;
    private int misfit;
    private @Nullable InputException wrongCommand;

    private Validator(Problems problems, Model model) {
        this.problems = problems;
        this.model = model;
    }

    static Section validate(Mapping scenario, Fields root, Model model, Problems problems) {
        Validator validator = new Validator(problems, model);
        Section keys = validator.fields(scenario, root, "", new Shape.ByKind(Map.of()));
        if (validator.wrongCommand != null) {
            // Whatever else is wrong most likely follows from this.
            throw validator.wrongCommand;
        }
        return keys;
    }

    /** How badly a scenario suits a model, by the keys that the model would refuse or ignore. */
    static int misfit(Mapping scenario, Fields root, Model model) {
        Validator validator = new Validator(new Problems(), model);
        validator.fields(scenario, root, "", new Shape.ByKind(Map.of()));
        return validator.misfit;
    }

    /** One key's value, which is needed before the rest can be read. */
    static Object alone(Node node, Shape shape, String key) {
        Problems problems = new Problems();
        Object value = new Validator(problems, Model.OPERATING).value(node, shape, key);
        problems.throwIfAny();
        return value;
    }

    private Object value(Node node, Shape shape, String path) {
        if (shape instanceof Shape.ListOf list) {
            return list(node, list.item(), path);
        }
        boolean takesKeys = shape instanceof Fields || shape instanceof Shape.Named || shape instanceof Shape.ByKind;
        if (!takesKeys) {
            return node instanceof Scalar scalar
                    ? problems.attempt(() ->
                                    Scalars.read(scalar, shape, node.origin().placeOf(path)))
                            .orElse(Section.REFUSED)
                    : refuse(
                            node,
                            path,
                            "This takes a single value.",
                            "Remove the brackets or the keys below it, or quote the text.");
        }
        Node spelledOut = shape instanceof Fields fields ? fields.spellOut(node) : node;
        if (!((node.isBlank() ? new Mapping(Map.of(), node.origin()) : spelledOut) instanceof Mapping mapping)) {
            return refuse(
                    node,
                    path,
                    "This takes keys with values.",
                    "Write them as `key: value`, indented below it or within { }.");
        }
        if (shape instanceof Shape.ByKind byKind) {
            return byKind(mapping, byKind, path);
        }
        return shape instanceof Shape.Named named
                ? named(mapping, named.item(), path)
                : fields(mapping, (Fields) shape, path, new Shape.ByKind(Map.of()));
    }

    private Object list(Node node, Shape item, String path) {
        if (!(node instanceof Node.Sequence sequence)) {
            return value(node, item, path);
        }
        List<Object> items = new ArrayList<>();
        sequence.items().forEach(each -> items.add(value(each, item, path + "." + items.size())));
        return items.isEmpty() ? refuse(node, path, "The list is empty.", "Add an item, or remove the key.") : items;
    }

    private Section named(Mapping mapping, Shape item, String path) {
        Section section = new Section(mapping.origin().placeOf(path));
        mapping.entries().forEach((name, node) -> {
            String inner = path + "." + name;
            List<String> others = mapping.entries().keySet().stream()
                    .filter(other -> !other.equals(name))
                    .toList();
            boolean misspelt = item instanceof Shape.ByKind
                    && node instanceof Mapping keys
                    && !keys.entries().containsKey("kind")
                    && !node.origin().inFile();
            Object value = node.isNull() || misspelt
                    ? refuse(
                            node,
                            inner,
                            "There is nothing called " + Words.quote(name) + " to change.",
                            Words.suggest(name, others))
                    : value(node, item, inner);
            section.put(name, value, node.origin().placeOf(inner), true);
        });
        return section;
    }

    private Object byKind(Mapping mapping, Shape.ByKind shape, String path) {
        Set<String> kinds = shape.kinds().keySet();
        Node kind = mapping.entries().get("kind");
        Object word = kind == null
                ? refuse(mapping, path, "The key `kind` is missing.", "Choose from " + Words.list(kinds) + ".")
                : value(kind, new Shape.Choice(List.copyOf(kinds)), path + ".kind");
        Fields fields = shape.kinds().get(word);
        if (fields == null) {
            fields(mapping, shape.ofAnyKind(), path, shape);
            return Section.REFUSED;
        }
        Section section = fields(mapping, fields, path, shape);
        section.put("kind", word, section.place("kind"), true);
        return section;
    }

    private Section fields(Mapping mapping, Fields fields, String path, Shape.ByKind otherKinds) {
        String prefix = path.isEmpty() ? "" : path + ".";
        List<String> unknown = new ArrayList<>(mapping.entries().keySet());
        unknown.removeAll(fields.names());
        List<String> suggested = new ArrayList<>();
        for (String name : unknown) {
            Node node = mapping.entries().getOrDefault(name, mapping);
            if (otherKinds.child(name).isPresent()) {
                refuse(
                        node,
                        prefix + name,
                        "This kind of technology takes no " + Words.quote(name) + ".",
                        "Remove it, or change `kind`.");
            } else {
                Words.nearest(name, fields.names()).ifPresent(suggested::add);
                refuse(node, prefix + name, "Unknown key " + Words.quote(name) + ".", cureForUnknown(name, fields));
            }
        }
        Section section = new Section(mapping.origin().placeOf(path));
        for (Key key : fields.keys()) {
            Node node = mapping.entries().get(key.name());
            String inner = prefix + key.name();
            boolean used = key.use().models().contains(model);
            boolean applies = key.condition().map(each -> each.holdsIn(section)).orElse(true);
            if (node != null && !node.isNull() && !(node.isBlank() && key.presence() == Key.Presence.MAY_BE_BLANK)) {
                // What lies under an unused key is checked as its own model would, so that it is pointed out once.
                Validator judge =
                        used ? this : new Validator(problems, key.use().models().get(0));
                Object value = judge.value(node, key.shape(), inner);
                boolean isDefault = key.fallback()
                        .filter(text -> value.equals(fallback(key, mapping, inner)))
                        .isPresent();
                section.put(key.name(), value, node.origin().placeOf(inner), !isDefault);
                if (!used && !isDefault) {
                    pointOutUnused(key, section.place(key.name()));
                } else if (!applies) {
                    problems.warn(
                            section.place(key.name()),
                            "This has no effect without "
                                    + key.condition().orElseThrow().describe() + ".");
                }
            } else if (suggested.contains(key.name())) {
                section.put(key.name(), Section.REFUSED, section.place(), true);
            } else if (used && key.presence() == Key.Presence.REQUIRED && !hasStandIn(key, mapping)) {
                Object refused =
                        refuse(mapping, path, "The key `" + key.name() + "` is missing.", "Add it. " + key.meaning());
                section.put(key.name(), refused, section.place(), true);
            } else if (used && applies && key.fallback().isPresent()) {
                section.put(key.name(), fallback(key, mapping, inner), section.place(), false);
            }
        }
        return section;
    }

    private static boolean hasStandIn(Key key, Mapping mapping) {
        return key.standIns().stream().anyMatch(mapping::states);
    }

    private void pointOutUnused(Key key, String place) {
        String users = key.use().models().stream()
                .flatMap(each -> each.commands().stream())
                .map(command -> "`" + command + "`")
                .collect(Collectors.joining(", "));
        if (key.use().shapesTheSystem()) {
            misfit += WEIGHT_OF_A_REFUSAL;
            wrongCommand = new InputException(
                    place,
                    "This command cannot honour `" + key.name() + "`, and would plan another system without it.",
                    "Remove the key, or run `gridwright "
                            + key.use().models().get(0).commands().get(0) + "` on this scenario.");
        } else {
            misfit++;
            problems.warn(place, "This has no effect, except in " + users + ".");
        }
    }

    private Object fallback(Key key, Mapping parent, String path) {
        return value(new Scalar(key.fallback().orElseThrow(), false, parent.origin()), key.shape(), path);
    }

    private static String cureForUnknown(String name, Fields fields) {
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

    private Object refuse(Node node, String path, String description, String cure) {
        problems.add(node.origin().placeOf(path), description, cure);
        return Section.REFUSED;
    }
}
