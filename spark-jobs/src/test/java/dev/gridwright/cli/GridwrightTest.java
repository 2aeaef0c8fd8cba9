package dev.gridwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class GridwrightTest {
    private static CommandResult running(Runnable command) {
        CommandLine commands = new CommandLine(CommandSpec.wrapWithoutInspection(command));
        return CommandResult.capture((out, err) -> Gridwright.run(commands, new String[0], out, err));
    }

    @Test
    void versionComesFromMaven() {
        assertThat(CommandResult.of("--version").out()).matches("Gridwright \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    @Test
    void noCommandShowsTheUsage() {
        CommandResult result = CommandResult.of();
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("Usage: gridwright", "Exit codes");
    }

    @Test
    void aMisspeltFlagGetsASuggestion() {
        CommandResult result = CommandResult.of("--verison");
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err()).contains("--verison", "--version");
    }

    @Test
    void anAtSignDoesNotReadAFile(@TempDir Path temp) throws IOException {
        Path file = Files.writeString(temp.resolve("args"), "--version");
        assertThat(CommandResult.of("@" + file).exitCode()).isEqualTo(2);
    }

    @Test
    void badInputListsEveryProblemEvenWhenWrapped() {
        CommandResult result = running(() -> {
            throw new IllegalStateException(new InputException(
                    List.of(new Problem("a:1", "Blank.", "Fill it."), new Problem("b:2", "Negative.", "Mend it."))));
        });
        assertThat(result.exitCode()).isEqualTo(2);
        assertThat(result.err().lines()).containsExactly("a:1: Blank. Fill it.", "b:2: Negative. Mend it.");
    }

    @Test
    void otherFailuresTakeOneLine() {
        CommandResult denied = running(() -> {
            throw new UncheckedIOException(new AccessDeniedException("runs/a"));
        });
        CommandResult full = running(() -> {
            throw new OutOfMemoryError();
        });
        assertThat(List.of(denied.exitCode(), full.exitCode())).containsOnly(1);
        assertThat(denied.err().lines()).containsExactly("gridwright: runs/a: permission denied");
        assertThat(full.err()).hasLineCount(1).contains("GRIDWRIGHT_JAVA_OPTS");
    }
}
