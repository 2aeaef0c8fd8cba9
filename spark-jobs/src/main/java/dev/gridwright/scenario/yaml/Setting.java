package dev.gridwright.scenario.yaml;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Words;

/**
 * One change to a scenario, as {@code --set key.path=value} makes it.
 *
 * @param value YAML; a path in it is relative to the working folder
 * @param place what errors cite, such as {@code --set operation.horizon} or {@code sweep.csv:4, column x}
 */
public record Setting(String keyPath, String value, String place) {
    /** Splits what followed a flag, such as {@code --set}, at its first equals sign. */
    public static Setting parse(String flag, String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0 || assignment.substring(0, equals).isBlank()) {
            throw new InputException(
                    flag,
                    Words.quote(assignment) + " is not of the form key.path=value.",
                    "Write, for example, " + flag + " policy.co2_price=50.");
        }
        String keyPath = assignment.substring(0, equals).strip();
        return new Setting(keyPath, assignment.substring(equals + 1), flag + " " + keyPath);
    }
}
