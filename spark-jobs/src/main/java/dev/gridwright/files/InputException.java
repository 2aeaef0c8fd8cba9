package dev.gridwright.files;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input. The command line lists the problems, without a stack trace, and exits with 2. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InputException(String place, String description, String cure) {
        this(List.of(new Problem(place, description, cure)));
    }

    private final transient List<Problem> problems;

    public List<Problem> problems() {
        return problems;
    }
}
