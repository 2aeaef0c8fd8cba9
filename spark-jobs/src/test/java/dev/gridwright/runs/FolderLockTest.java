package dev.gridwright.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
    private static final Duration NEVER = Duration.ofDays(1);
    private static final Duration QUICK = Duration.ofMillis(10);

    @TempDir
    Path path;

    private final StringWriter told = new StringWriter();
    private final Progress progress = new Progress(new PrintWriter(told), false);

    private Location folder() {
        return Location.of(path.toString());
    }

    @Test
    void aLocalFolderTakesOneRunAtATime() throws IOException {
        FolderLock first = FolderLock.take(folder(), progress);
        assertThatExceptionOfType(InputException.class).isThrownBy(() -> FolderLock.take(folder(), progress));
        first.close();
        FolderLock.take(folder(), progress).close();
    }

    @Test
    void aBeatingLockKeepsOthersOutAndLeavesNothingBehind() throws IOException {
        HeartbeatLock first = new HeartbeatLock(folder(), QUICK, progress);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> new HeartbeatLock(folder(), Duration.ofSeconds(1), progress));
        first.confirm();
        assertThat(told.toString()).containsOnlyOnce("Another run has locked").contains("up to 10 s");
        first.close();
        assertThat(path).isEmptyDirectory();
    }

    @Test
    void aSilentLockIsTakenOverAndItsHolderMayNotFinish() throws IOException {
        try (HeartbeatLock silent = new HeartbeatLock(folder(), NEVER, progress);
                HeartbeatLock next = new HeartbeatLock(folder(), QUICK, progress)) {
            next.confirm();
            assertThatIOException().isThrownBy(silent::confirm);
            assertThat(Files.exists(path.resolve(".lock-2"))).isTrue();
        }
    }
}
