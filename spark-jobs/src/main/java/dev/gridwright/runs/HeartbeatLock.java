package dev.gridwright.runs;

import dev.gridwright.files.AtomicFile;
import dev.gridwright.files.Location;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.ipc.RemoteException;

/**
 * A lock for file systems that have none. Its holder keeps rewriting a file. A newcomer watches that file, so no two
 * clocks are compared, and takes over if it stays still. Lock files are numbered, and each number can be created only
 * once, so of two newcomers one wins.
 */
final class HeartbeatLock implements FolderLock {
    static final Duration BEAT = Duration.ofSeconds(3);

    private static final int SILENT_BEATS = 10;
    private static final String PREFIX = FILE_NAME + "-";

    private final Location folder;
    private final long number;
    private final Thread heart;
    private boolean released;

    HeartbeatLock(Location folder, Duration beat, Progress progress) throws IOException {
        this.folder = folder;
        long last = highestNumber();
        if (last > 0) {
            progress.say("Another run has locked " + folder + ". Watching for up to "
                    + beat.multipliedBy(SILENT_BEATS).toSeconds() + " s to see whether it still runs.");
            if (beats(file(last), beat)) {
                throw FolderLock.busy(folder);
            }
        }
        number = last + 1;
        try {
            file(number).fileSystem().create(file(number).path(), false).close();
        } catch (FileAlreadyExistsException | RemoteException taken) {
            throw FolderLock.busy(folder);
        }
        if (highestNumber() > number) {
            file(number).delete();
            throw FolderLock.busy(folder);
        }
        heart = new Thread(() -> beatUntilReleased(beat), "run folder lock");
        heart.setDaemon(true);
        heart.start();
    }

    private Location file(long lockNumber) {
        return folder.resolve(PREFIX + lockNumber);
    }

    private List<Long> numbers() throws IOException {
        return (folder.exists() ? folder.list() : List.<Location>of())
                .stream()
                        .map(Location::name)
                        .filter(name -> name.matches("\\" + PREFIX + "\\d{1,18}"))
                        .map(name -> Long.parseLong(name.substring(PREFIX.length())))
                        .toList();
    }

    private long highestNumber() throws IOException {
        return numbers().stream().mapToLong(Long::longValue).max().orElse(0);
    }

    private static boolean beats(Location file, Duration beat) throws IOException {
        try {
            String first = file.readText();
            for (int silent = 0; silent < SILENT_BEATS; silent++) {
                Thread.sleep(beat.toMillis());
                if (!file.readText().equals(first)) {
                    return true;
                }
            }
            return false;
        } catch (FileNotFoundException beingReplaced) {
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while watching " + file);
        }
    }

    private synchronized void beatUntilReleased(Duration beat) {
        while (!released) {
            try {
                wait(beat.toMillis());
                if (!released) {
                    AtomicFile.writeText(file(number), UUID.randomUUID().toString());
                }
            } catch (IOException missedBeat) {
                // The next may get through. If too few do, another run can take over, and confirm() says so.
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    @Override
    public void confirm() throws IOException {
        if (highestNumber() != number) {
            throw new IOException("Another run has taken over " + folder + ", as this one was silent for too long.");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        released = true;
        notifyAll();
        for (long older : numbers().stream().sorted().toList()) {
            if (older <= number) {
                file(older).delete();
            }
        }
    }
}
