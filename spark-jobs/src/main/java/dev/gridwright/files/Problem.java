package dev.gridwright.files;

/**
 * One thing wrong with the user's input.
 *
 * @param place where it is, such as {@code year.csv:12, column wind} or {@code --set operation.horizon}
 * @param cure what to do about it, as a sentence
 */
public record Problem(String place, String description, String cure) {
    @Override
    public String toString() {
        return place + ": " + description + " " + cure;
    }
}
