package dev.gridwright.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.hdfs.DistributedFileSystem;

/**
 * A file that appears whole or not at all. It is written as {@code .UUID.tmp} in the same folder, a name that Spark,
 * pandas and DuckDB pass over, and renamed by {@link #commit}. Of two writers of one file, the later to commit wins.
 */
public final class AtomicFile implements Closeable {
    private static final int RENAME_ATTEMPTS = 5;

    private final Location target;
    private final Location temporary;
    private final OutputStream file;
    private final OutputStream buffer;
    private boolean settled;

    private AtomicFile(Location target) throws IOException {
        this.target = target;
        temporary = target.parent().resolve("." + UUID.randomUUID() + ".tmp");
        if (target.isLocal()) {
            // Without its native library, Hadoop starts a chmod process for each local file and folder.
            java.nio.file.Path folder = Paths.get(target.parent().address());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            file = new FileOutputStream(temporary.address());
        } else {
            file = temporary.fileSystem().create(temporary.path(), false);
        }
        buffer = new BufferedOutputStream(file, 1 << 16) {
            @Override
            public void close() throws IOException {
                flush();
            }
        };
    }

    /** Starts the file, and makes its folder if need be. */
    public static AtomicFile create(Location target) throws IOException {
        return new AtomicFile(target);
    }

    /** Whether a writer that was killed could have left a file of this name. */
    public static boolean isLeftOver(String name) {
        return name.matches("\\.[0-9a-f-]{36}\\.tmp");
    }

    public static void writeText(Location target, String text) throws IOException {
        try (AtomicFile file = create(target)) {
            file.stream().write(text.getBytes(UTF_8));
            file.commit();
        }
    }

    /** Where the content goes. Closing this stream only flushes it. */
    public OutputStream stream() {
        return buffer;
    }

    /** Puts the file in place, replacing an older one. */
    public void commit() throws IOException {
        buffer.flush();
        if (file instanceof FileOutputStream local) {
            // Otherwise a power cut could keep the rename and lose the content.
            local.getFD().sync();
        }
        file.close();
        rename();
        settled = true;
    }

    private void rename() throws IOException {
        if (target.isLocal()) {
            Files.move(Paths.get(temporary.address()), Paths.get(target.address()), StandardCopyOption.ATOMIC_MOVE);
        } else if (target.fileSystem() instanceof DistributedFileSystem hdfs) {
            hdfs.rename(temporary.path(), target.path(), Options.Rename.OVERWRITE);
        } else {
            deleteThenRename(target.fileSystem());
        }
    }

    /** Other file systems cannot replace in one step, and a rival writer may slip in between the two. */
    private void deleteThenRename(FileSystem files) throws IOException {
        if (target.isFolder()) {
            throw new IOException("Cannot write " + target + ": it is a folder.");
        }
        IOException refusal = null;
        for (int attempt = 0; attempt < RENAME_ATTEMPTS; attempt++) {
            try {
                files.delete(target.path(), false);
                if (files.rename(temporary.path(), target.path())) {
                    return;
                }
            } catch (IOException e) {
                refusal = e;
            }
        }
        throw new IOException("Cannot rename " + temporary + " to " + target + ".", refusal);
    }

    /** Discards the file, unless it was committed. */
    @Override
    public void close() throws IOException {
        if (settled) {
            return;
        }
        settled = true;
        try {
            file.close();
        } finally {
            temporary.delete();
        }
    }
}
