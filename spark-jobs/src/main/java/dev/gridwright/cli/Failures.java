package dev.gridwright.cli;

import dev.gridwright.files.InputException;
import dev.gridwright.runs.Shutdown;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Tells the user what went wrong, and picks the exit code. */
record Failures(PrintWriter err, boolean debug) {
    int reportUsage(ParameterException mistake) {
        if (find(mistake, InputException.class).isPresent()) {
            return report(mistake);
        }
        err.println("gridwright: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    int report(Throwable failure) {
        if (debug) {
            failure.printStackTrace(err);
        }
        if (Shutdown.hasBegun()) {
            err.println("gridwright: Stopped. Repeat the command with this run's folder as --out, and it carries on.");
            return ExitCode.SOFTWARE;
        }
        Optional<InputException> badInput = find(failure, InputException.class);
        if (badInput.isPresent()) {
            // The message has a line for each problem, and unlike the list it survives the trip from an executor.
            err.println(badInput.get().getMessage());
            return ExitCode.USAGE;
        }
        err.println("gridwright: " + describe(failure));
        return ExitCode.SOFTWARE;
    }

    int reportLostOutput() {
        err.println("gridwright: Could not write to standard output.");
        return ExitCode.SOFTWARE;
    }

    private String describe(Throwable failure) {
        if (find(failure, OutOfMemoryError.class).isPresent()) {
            return "Out of memory. Allow more with GRIDWRIGHT_JAVA_OPTS=-Xmx8g,"
                    + " or with spark-submit's --driver-memory and --executor-memory.";
        }
        Optional<IOException> fileTrouble = find(failure, IOException.class);
        if (fileTrouble.isPresent()) {
            boolean explained = !(failure instanceof IOException || failure instanceof UncheckedIOException);
            String cause = firstLine(fileTrouble.get()) + reason(fileTrouble.get());
            return explained && !firstLine(failure).contains(firstLine(fileTrouble.get()))
                    ? firstLine(failure) + " (" + cause + ")"
                    : cause;
        }
        return firstLine(failure) + (debug ? "" : " (GRIDWRIGHT_DEBUG=1 shows the stack trace)");
    }

    /** These exceptions' messages are a bare path. */
    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return ": permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return ": no such file or folder";
        }
        return failure instanceof FileAlreadyExistsException ? ": a file of that name is in the way" : "";
    }

    private static String firstLine(Throwable failure) {
        String message = failure.getMessage();
        boolean speaks = message != null && !message.isBlank() && !(failure instanceof Error);
        return (speaks ? String.valueOf(message) : failure.toString())
                .strip()
                .lines()
                .findFirst()
                .orElse("");
    }

    private static <T extends Throwable> Optional<T> find(Throwable failure, Class<T> kind) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = failure; cause != null && !chain.contains(cause); cause = cause.getCause()) {
            chain.add(cause);
        }
        return chain.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }
}
