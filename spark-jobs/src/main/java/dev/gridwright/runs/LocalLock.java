package dev.gridwright.runs;

import dev.gridwright.files.Location;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The operating system's lock, which ends with the process. The file stays, as removing it would let two runs in. */
final class LocalLock implements FolderLock {
    /** Closing any channel to a file drops the whole process's lock on it, so this JVM opens each only once. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    LocalLock(Location folder) throws IOException {
        Path path = Path.of(folder.address());
        file = (Files.isDirectory(path) ? path : Files.createDirectories(path))
                .toRealPath()
                .resolve(FILE_NAME);
        if (!HELD.add(file)) {
            throw FolderLock.busy(folder);
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            HELD.remove(file);
            throw e;
        }
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
        } finally {
            if (!locked) {
                close();
            }
        }
        if (!locked) {
            throw FolderLock.busy(folder);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        HELD.remove(file);
    }
}
