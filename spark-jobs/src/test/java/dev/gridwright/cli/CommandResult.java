package dev.gridwright.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.ToIntBiFunction;

/** What one command did, when run in the test's own JVM. */
public record CommandResult(int exitCode, String out, String err) {
    /** Each argument is taken as its text, so paths can be passed as they are. */
    public static CommandResult of(Object... args) {
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        return capture((out, err) -> Gridwright.run(words, out, err));
    }

    static CommandResult capture(ToIntBiFunction<PrintWriter, PrintWriter> command) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = command.applyAsInt(new PrintWriter(out), new PrintWriter(err));
        return new CommandResult(exitCode, out.toString(), err.toString());
    }
}
