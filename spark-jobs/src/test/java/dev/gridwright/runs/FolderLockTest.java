package dev.gridwright.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.gridwright.files.InputException;
import dev.gridwright.files.Location;
import java.io.IOException;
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

    private Location folder() {
        return Location.of(path.toString());
    }

    @Test
    void aLocalFolderTakesOneRunAtATime() throws IOException {
        FolderLock first = FolderLock.take(folder());
        assertThatExceptionOfType(InputException.class).isThrownBy(() -> FolderLock.take(folder()));
        first.close();
        FolderLock.take(folder()).close();
    }

    @Test
    void aBeatingLockKeepsOthersOutAndLeavesNothingBehind() throws IOException {
        HeartbeatLock first = new HeartbeatLock(folder(), QUICK);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> new HeartbeatLock(folder(), Duration.ofSeconds(1)));
        first.confirm();
        first.close();
        assertThat(path).isEmptyDirectory();
    }

    @Test
    void aSilentLockIsTakenOverAndItsHolderMayNotFinish() throws IOException {
        try (HeartbeatLock silent = new HeartbeatLock(folder(), NEVER);
                HeartbeatLock next = new HeartbeatLock(folder(), QUICK)) {
            next.confirm();
            assertThatIOException().isThrownBy(silent::confirm);
            assertThat(Files.exists(path.resolve(".lock-2"))).isTrue();
        }
    }
}
