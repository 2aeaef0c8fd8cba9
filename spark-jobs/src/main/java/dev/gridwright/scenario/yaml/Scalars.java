package dev.gridwright.scenario.yaml;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.yaml.Node.Scalar;
import java.util.List;
import java.util.regex.Pattern;

/** Turns single values into numbers, flags, choices, texts and paths. */
final class Scalars {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?([0-9][0-9_]*+\\.?[0-9]*+|\\.[0-9]++)([eE][-+]?[0-9]++)?");

    private Scalars() {}

    /** Throws an InputException at the given place if the value does not fit its shape. */
    static Object read(Scalar node, Shape shape, String place) {
        String text = node.text().strip();
        if (text.isEmpty()) {
            throw new InputException(place, "The value is blank.", "Give one, or remove the key.");
        }
        if (shape instanceof Shape.Quantity quantity) {
            return number(text, quantity, place);
        }
        if (shape instanceof Shape.Flag) {
            return Boolean.valueOf(choice(text, List.of("true", "false"), place));
        }
        if (shape instanceof Shape.Choice choice) {
            return choice(text, choice.words(), place);
        }
        try {
            if (shape instanceof Shape.Text checked) {
                checked.check().accept(text);
                return text;
            }
            return node.origin().resolve(text);
        } catch (IllegalArgumentException bad) {
            throw new InputException(
                    place, Words.quote(text) + " is not allowed here.", String.valueOf(bad.getMessage()));
        }
    }

    private static double number(String text, Shape.Quantity quantity, String place) {
        if (!NUMBER.matcher(text).matches()) {
            throw new InputException(
                    place,
                    Words.quote(text) + " is not a finite number.",
                    "Write it like 1234.5, without a unit, a percent sign or a comma.");
        }
        // Adding 0 turns -0 into 0.
        double number = Double.parseDouble(text.replace("_", "")) + 0.0;
        if (!quantity.allows(number)) {
            throw new InputException(place, Words.quote(text) + " is not allowed here.", quantity.cure(number));
        }
        return number;
    }

    private static String choice(String text, List<String> words, String place) {
        return words.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        place, Words.quote(text) + " is not one of the choices.", Words.suggest(text, words)));
    }
}
